// The addresses at which others on the same network reach this machine.
import { isIPv6 } from 'node:net';
import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';

/** Containers, virtual machines and tunnels, which a friend's phone is unlikely to be on. */
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vboxnet|bridge|u?tun|tap|wg|tailscale|zt)/i;

/** Whether a `Host` header names the machine that sent it. */
export function isLocalHost(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])(:\d+)?$/i.test(host);
}

export function siteUrl(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
}

function interfaceAddresses(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  const isVirtual = (name: string): number => Number(VIRTUAL_INTERFACE.test(name));
  return Object.keys(interfaces)
    .sort((a, b) => isVirtual(a) - isVirtual(b))
    .flatMap((name) => interfaces[name] ?? [])
    .filter(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    )
    .map(({ address }) => address);
}

/** For a server that is bound to `address`, the likeliest first. */
export function networkUrls(
  address: string,
  port: number,
  interfaces?: NodeJS.Dict<NetworkInterfaceInfo[]>,
): string[] {
  const hosts = ['0.0.0.0', '::'].includes(address)
    ? interfaceAddresses(interfaces ?? networkInterfaces())
    : [address];
  return hosts.map((host) => siteUrl(host, port)).filter((url) => !isLocalHost(new URL(url).host));
}
