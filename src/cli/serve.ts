// `birdie serve`: a static file server for the built game.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { Failure } from './failure.ts';
import { integerFrom, jsonOption } from './options.ts';
import { complain, type OutputOptions, report } from './output.ts';
import { siteHandler } from './site.ts';

const SITE = fileURLToPath(new URL('../../dist', import.meta.url));
export const DEFAULT_PORT = 4173;

interface ServeOptions extends OutputOptions {
  readonly port?: number;
  readonly host: string;
  readonly open?: boolean;
}

async function listen(port: number, host: string): Promise<number> {
  const server = createServer(siteHandler(SITE)).listen(port, host);
  await once(server, 'listening');
  // A connection that cannot be accepted, as when file handles run out, must not end the server.
  server.on('error', (error) => complain(`birdie: ${error.message}`));
  return (server.address() as AddressInfo).port;
}

async function serve(options: ServeOptions): Promise<void> {
  if (!existsSync(`${SITE}/index.html`))
    throw new Failure('the game is not built: run "npm run build" first');
  const { host, port: asked } = options;
  const port = await listen(asked ?? DEFAULT_PORT, host).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw new Failure(`cannot serve on ${host}: ${error.message}`);
    if (asked !== undefined) throw new Failure(`port ${asked} is already in use; choose another with --port`);
    complain(`Port ${DEFAULT_PORT} is already in use, so Birdie takes a free one.`);
    return listen(0, host);
  });
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
  report(options, { url }, `Birdie is at ${url} (Ctrl+C stops it)`);
  if (!options.open) return;
  const { default: open } = await import('open');
  await open(url).catch(() => complain('No browser could be opened; visit the address above.'));
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the game, and print its address (the default)')
    .option('--port <n>', `the port; 0 takes any free one (default: ${DEFAULT_PORT})`, integerFrom(0, 65535))
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--open', 'open the game in the default browser')
    .addOption(jsonOption())
    .action(serve);
}
