/** What a template or a file name may use besides the app's names. A name of the same spelling comes first. */
const builtInStubs = ['RecordId', 'RecordLink', 'RecordEditLink', 'PrintDate'] as const;

export type BuiltInStub = (typeof builtInStubs)[number];

export function findBuiltInStub(name: string): BuiltInStub | undefined {
  return builtInStubs.find((known) => known.toLowerCase() === name.toLowerCase());
}
