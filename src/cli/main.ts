#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { Failure } from './failure.ts';
import { addFlyerCommands } from './flyer/index.ts';
import { addGolfCommands } from './golf/index.ts';
import { addLinkCommand } from './link.ts';
import { complain, printable } from './output.ts';
import { addServeCommand } from './serve.ts';
import { addSolveCommand } from './solve/index.ts';
import { addVerifyCommand } from './verify.ts';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

function createProgram(): Command {
  const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const program = new Command('birdie')
    .description(manifest.description)
    .version(manifest.version)
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .exitOverride();
  addServeCommand(program);
  addGolfCommands(program);
  addSolveCommand(program);
  addFlyerCommands(program);
  addVerifyCommand(program);
  addLinkCommand(program);
  return program;
}

/** Commander's own default command would take a misspelt `chek` for an argument of `serve`. */
function withDefaultCommand(words: string[]): string[] {
  const [first = '--'] = words;
  return first.startsWith('-') && !/^(-h|--help|-V|--version)$/.test(first) ? ['serve', ...words] : words;
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await createProgram().parseAsync(withDefaultCommand(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  } else {
    complain(`birdie: ${error instanceof Failure ? error.message : String(error)}`);
    process.exitCode = BAD_INPUT;
  }
}
