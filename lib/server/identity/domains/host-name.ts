import { domainToASCII } from 'node:url';
import { parse } from 'tldts';
import { Refusal } from '@/lib/base/errors';
import { config } from '@/lib/server/platform/config';

const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/;
/** DNS allows 253 characters, and the name of the TXT record has to fit too. */
const LONGEST = 240;

const refuse = (message: string): Refusal => Refusal.field('host', message);

/** A name that a workspace may claim, in lower case and ASCII. */
export function readHostName(typed: string): string {
  const text = typed.trim().replace(/\.$/, '');
  const host = /[\s/\\?#%:@]/.test(text) ? '' : domainToASCII(text);
  if (host.length > LONGEST || !host.split('.').every((label) => LABEL.test(label)))
    throw refuse('Enter a host name such as login.example.com, with no https://, port or path.');
  const { isIp, domain } = parse(host, { allowPrivateDomains: true });
  if (isIp) throw refuse('That is an IP address. Enter a host name such as login.example.com.');
  if (!domain) throw refuse(`Nobody can own ${host} by itself. Enter a name in a domain of your own.`);
  const own = new URL(config().url).hostname;
  // Names below localhost are how a domain is tried out on one's own computer.
  if (host === own || (host.endsWith(`.${own}`) && own !== 'localhost'))
    throw refuse(`${host} belongs to this installation. Enter a name in a domain of your own.`);
  return host;
}
