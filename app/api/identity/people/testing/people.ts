import { createApplication } from '@/lib/server/identity/applications/applications';
import { newAddress, password } from '@/lib/server/identity/testing/site';

export const answerOf = async (call) => (await call).response;

/** A workspace with an application, and ways to make users through its client. */
export async function newShop(api, settings = {}) {
  const site = await api.newSite();
  const roles = [{ name: 'buyer', isDefault: true }, { name: 'seller' }];
  const application = await createApplication(site.admin, { name: 'Shop', roles, ...settings });
  const applicationId = application.id;
  const newUser = async (fields = {}) =>
    (await answerOf(site.client.createUser(null, { user: { email: newAddress(), password, ...fields } })))
      .user;
  const newBuyer = async (fields = {}) => {
    const user = { email: newAddress(), password, ...fields };
    return (await answerOf(site.client.register(null, { user, registration: { applicationId } }))).user;
  };
  const logIn = ({ email }, more = {}) =>
    site.client.login({ loginId: email, password, applicationId, ipAddress: crypto.randomUUID(), ...more });
  return { ...site, application, applicationId, newUser, newBuyer, logIn };
}
