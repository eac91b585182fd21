import { outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import { startSamlServer } from '@/lib/server/identity/testing/saml-server';
import { expect, open } from '../fixtures';
import { fill, newAddress, shown, submit } from '../identity';

// Each starts another company's provider, and has the signed-in admin of `page` add it in the console.

const registers = { 'Register people to whichever application they sign in to': true };

async function save(page, name: string) {
  await submit(page, 'Save provider', registers);
  await expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
}

export async function addOidcProvider(page, name: string) {
  const server = await startOidcServer();
  server.person = { sub: 'one', email: newAddress(), email_verified: true };
  await open(page, '/console/identity/providers/oidc');
  const { clientId, clientSecret } = outsideClient;
  await fill(page, { Name: name, Issuer: server.url, 'Client id': clientId, 'Client secret': clientSecret });
  await save(page, name);
  return server;
}

export async function addSamlProvider(page, name: string) {
  const server = await startSamlServer('HTTP-Redirect');
  server.person = { nameId: 'one', attributes: { email: newAddress() } };
  await open(page, '/console/identity/providers/saml2');
  await submit(page, 'Fill in from metadata', { Name: name, "The provider's metadata": server.issuer });
  await expect(page.getByLabel('Sign-on address')).not.toBeEmpty();
  await save(page, name);
  const metadata = await page.request.get(await shown(page, 'Our entity id and metadata'));
  server.serviceMetadata = await metadata.text();
  return server;
}
