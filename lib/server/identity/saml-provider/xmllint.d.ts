declare module '@authenio/samlify-xmllint-wasm' {
  /** Rejects unless the text fits the schema of the SAML 2 protocol. */
  export function validate(xml: string): Promise<true>;
}
