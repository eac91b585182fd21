import { resendKey, startResendServer } from '@/lib/server/platform/mail/testing/resend-server';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';

/** A mail service and a webhook's endpoint, with the settings under which nothing else can be reached. */
export async function startOutside() {
  const mail = await startResendServer();
  const endpoint = await startLoopbackServer((_, response) => response.end());
  return {
    mail,
    endpoint,
    settings: {
      SHEETWRIGHT_RESEND_KEY: resendKey,
      SHEETWRIGHT_RESEND_URL: mail.url,
      SHEETWRIGHT_OUTBOUND_ALLOW: new URL(endpoint.url).host,
    },
    [Symbol.asyncDispose]: () => Promise.all([mail.close(), endpoint.close()]),
  };
}
