// `birdie serve`: the built game, with rooms and boards. The server's code is loaded only once the command runs.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import { Failure } from './failure.ts';
import { integerFrom, jsonOption } from './options.ts';
import { complain, type OutputOptions, report } from './output.ts';
import { addOnlineOptions, checkAddresses, explainSetup, type OnlineOptions } from './server-options.ts';
import { siteHandler } from './site.ts';

const SITE = fileURLToPath(new URL('../../dist', import.meta.url));
export const DEFAULT_PORT = 4173;
const THIS_MACHINE = '127.0.0.1';
const EVERY_INTERFACE = '0.0.0.0';
/** A shutdown that waits this long, as for a Redis that has gone, is given up. */
const STOP_MILLISECONDS = 20_000;

interface ServeOptions extends OutputOptions, OnlineOptions {
  readonly port?: number;
  /** `true` is `--host` without an address. */
  readonly host: string | true;
  readonly open?: boolean;
  readonly online: boolean;
}

async function listenStatic(port: number, host: string, options: OnlineOptions): Promise<AddressInfo> {
  const server = createServer(siteHandler(SITE, options.publicAddress)).listen(port, host);
  await once(server, 'listening');
  // A connection that cannot be accepted, as when file handles run out, must not end the server.
  server.on('error', (error) => complain(`birdie: ${error.message}`));
  return server.address() as AddressInfo;
}

async function listenOnline(port: number, host: string, options: OnlineOptions): Promise<AddressInfo> {
  const [{ startServer }, { createLog }] = await Promise.all([
    import('#server/server.ts'),
    import('#server/log.ts'),
  ]);
  // In a terminal, a line for each room would push the address and its QR code out of sight.
  const log = createLog(options.logLevel ?? (process.stderr.isTTY ? 'warn' : 'info'));
  const site = siteHandler(SITE, options.publicAddress);
  const server = await startServer({
    ...options,
    // Clients use their own scheme.
    publicAddress: options.publicAddress?.replace(/^\w+:\/\/|\/$/g, ''),
    allowedOrigins: options.allowOrigin,
    port,
    host,
    site,
    log,
  });
  const stop = async (signal: string): Promise<void> => {
    log.info({ signal }, 'stopping');
    setTimeout(() => {
      log.error('gave up waiting for a clean stop');
      process.exit(1);
    }, STOP_MILLISECONDS);
    await server.close();
    process.exit();
  };
  // npm passes on a Ctrl+C that the terminal has also sent, so a second signal must not cut the first short.
  process.on('SIGINT', stop).on('SIGTERM', stop);
  process.on('unhandledRejection', (error) => log.error({ err: error }, 'unhandled rejection'));
  return server;
}

/** The addresses for friends, and the first of them as a QR code. */
export async function invitation(urls: readonly string[]): Promise<string> {
  const { renderUnicodeCompact } = await import('uqr');
  return `Friends on this network can open ${urls.join(' or ')}\n${renderUnicodeCompact(urls[0]!, { border: 2 })}`;
}

async function serve(options: ServeOptions, command: Command): Promise<void> {
  checkAddresses(command);
  if (!existsSync(`${SITE}/index.html`))
    throw new Failure('the game is not built: run "npm run build" first');
  const { port: asked } = options;
  const host = options.host === true ? EVERY_INTERFACE : options.host;
  const listen = (port: number): Promise<AddressInfo> =>
    options.online
      ? listenOnline(port, host, options).catch(explainSetup)
      : listenStatic(port, host, options);
  const { address, port } = await listen(asked ?? DEFAULT_PORT).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof Failure) throw error;
    if (error.code !== 'EADDRINUSE') throw new Failure(`cannot serve on ${host}: ${error.message}`);
    if (asked !== undefined) throw new Failure(`port ${asked} is already in use; choose another with --port`);
    complain(`Port ${DEFAULT_PORT} is already in use, so Birdie takes a free one.`);
    return listen(0);
  });

  const { networkUrls, siteUrl } = await import('#server/network.ts');
  const url = siteUrl(options.host === true ? THIS_MACHINE : host, port);
  const network = networkUrls(address, port);
  const words = `Birdie is at ${url} (Ctrl+C stops it)`;
  if (network.length > 0) report(options, { url, network }, `${words}\n${await invitation(network)}`);
  else report(options, { url }, words);
  if (options.host === true && network.length === 0) complain('This computer is on no network just now.');
  if (!options.open) return;
  const { default: open } = await import('open');
  // Browsers refuse the address that means every interface.
  const local = [EVERY_INTERFACE, '::'].includes(address) ? siteUrl(THIS_MACHINE, port) : url;
  await open(local).catch(() => complain('No browser could be opened; visit the address above.'));
}

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('serve the game with its rooms and leaderboards, and print its address (the default)')
    .option('--port <n>', `the port; 0 takes any free one (default: ${DEFAULT_PORT})`, integerFrom(0, 65535))
    .option(
      '--host [host]',
      'the address to listen on; without one, friends on this network can join',
      THIS_MACHINE,
    )
    .option('--open', 'open the game in the default browser')
    .addOption(new Option('--no-online', 'serve the files alone, as a static host would'));
  addOnlineOptions(command).addOption(jsonOption()).action(serve);
}
