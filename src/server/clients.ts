// Who a request comes from: the client's address, and the page that sent it.
import type { IncomingMessage } from 'node:http';
import { isIP, isIPv6 } from 'node:net';

/** One household has a whole /64 of IPv6 addresses, so that is what a limit counts. */
function networkOf(address: string): string {
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  const groups = [...head, ...zeros, ...tail].slice(0, 4);
  return `${groups.map((group) => Number.parseInt(group, 16).toString(16)).join(':')}::/64`;
}

/** A proxy appends the address that it saw to `X-Forwarded-For`. A client may have written all before that. */
export function clientAddress({ headers, socket }: IncomingMessage, trustProxy: boolean): string {
  const forwarded = trustProxy ? String(headers['x-forwarded-for']).split(',').at(-1)!.trim() : '';
  const address = (isIP(forwarded) ? forwarded : (socket.remoteAddress ?? '')).replace(
    /^::ffff:(?=\d+\.)/i,
    '',
  );
  return isIPv6(address) ? networkOf(address) : address;
}

/** Allows the server's own pages, the listed sites, and programs, which send no origin. */
export function isAllowedOrigin({ headers }: IncomingMessage, listed: readonly string[]): boolean {
  const { origin, host } = headers;
  if (origin === undefined || listed.includes(origin)) return true;
  return URL.canParse(origin) && new URL(origin).host === host?.toLowerCase();
}
