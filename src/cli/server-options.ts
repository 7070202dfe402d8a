// The options of the commands that run the server or open its database.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Failure } from './failure.ts';
import { isPublicAddress } from './link-preview.ts';

export interface DatabaseOptions {
  readonly data?: string;
  readonly database?: string;
}

export interface OnlineOptions extends DatabaseOptions {
  readonly redis?: string;
  readonly publicAddress?: string;
  readonly trustProxy?: boolean;
  readonly allowOrigin?: readonly string[];
  readonly logLevel?: string;
}

const SCHEMES = { redis: ['redis:', 'rediss:'], database: ['postgres:', 'postgresql:'] };

function parseFolder(text: string): string {
  if (text === '') throw new InvalidArgumentError('Expected the name of a folder.');
  return text;
}

function parsePublicAddress(text: string): string {
  if (isPublicAddress(text)) return text;
  throw new InvalidArgumentError('Expected an address such as play.example.org/p/1.');
}

function collectOrigins(text: string, earlier: readonly string[] = []): string[] {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return [...earlier, new URL(text).origin];
  throw new InvalidArgumentError('Expected a site such as https://games.example.org.');
}

export function addDatabaseOptions(command: Command): Command {
  const data = new Option('--data <folder>', "where the boards are kept (default: the user's data folder)");
  return command
    .addOption(data.env('BIRDIE_DATA').argParser(parseFolder))
    .addOption(new Option('--database <url>', 'keep the boards in PostgreSQL').env('BIRDIE_DATABASE'));
}

export function addOnlineOptions(command: Command): Command {
  const logLevel = new Option('--log-level <level>', 'what to log (default: warn in a terminal, else info)');
  return addDatabaseOptions(command)
    .addOption(new Option('--redis <url>', 'share rooms with other processes').env('BIRDIE_REDIS'))
    .option('--public-address <address>', 'how players reach this process and no other', parsePublicAddress)
    .option('--trust-proxy', "take the player's address from the proxy's X-Forwarded-For")
    .option('--allow-origin <site>', 'let a static site use this server; may be repeated', collectOrigins)
    .addOption(logLevel.choices(['debug', 'info', 'warn', 'error', 'silent']));
}

/** These are not checked by a parser, whose message would quote the address with its password. */
export function checkAddresses(command: Command): void {
  for (const [name, schemes] of Object.entries(SCHEMES)) {
    const url: string | undefined = command.getOptionValue(name);
    if (url !== undefined && !(URL.canParse(url) && schemes.includes(new URL(url).protocol)))
      command.error(`error: --${name} needs an address that begins with ${schemes[0]}//`);
  }
}

/** It goes by the error's name, so that this file loads nothing of the server. */
export function explainSetup(error: Error): never {
  throw error.name === 'SetupError' ? new Failure(error.message) : error;
}
