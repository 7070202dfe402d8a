#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { addBoardsCommand } from './boards.ts';
import { addBotsCommand } from './bots/index.ts';
import { checkFiles } from './check-files.ts';
import { addExportCommand } from './export.ts';
import { BAD_INPUT, BAD_USAGE, Failure } from './failure.ts';
import { addFlyerCommands } from './flyer/index.ts';
import { addGolfCommands } from './golf/index.ts';
import { addLinkCommand } from './link.ts';
import { complain, outliveClosedPipes, printable } from './output.ts';
import { addServeCommand } from './serve.ts';
import { addCompareCommand } from './solve/compare.ts';
import { addSolveCommand } from './solve/index.ts';
import { addVerifyCommand } from './verify.ts';

function createProgram(): Command {
  const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const program = new Command('birdie')
    .description(manifest.description)
    .version(manifest.version)
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .hook('preAction', (_, command) => checkFiles(command))
    .exitOverride();
  addServeCommand(program);
  addBotsCommand(program);
  addGolfCommands(program);
  addExportCommand(program);
  addSolveCommand(program);
  addCompareCommand(program);
  addFlyerCommands(program);
  addVerifyCommand(program);
  addLinkCommand(program);
  addBoardsCommand(program);
  return program;
}

/**
 * Moves a leading `--json` behind the command, and adds `serve` if there is none. Commander's own default command
 * would take a misspelt `chek` for an argument of `serve`.
 */
function commandFirst(words: string[]): string[] {
  const [first = '--', ...rest] = words;
  if (first === '--json') return commandFirst(rest).toSpliced(1, 0, first);
  return first.startsWith('-') && !/^(-h|--help|-V|--version)$/.test(first) ? ['serve', ...words] : words;
}

outliveClosedPipes();
try {
  await createProgram().parseAsync(commandFirst(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) process.exitCode = BAD_USAGE;
  } else {
    complain(`birdie: ${error instanceof Failure ? error.message : String(error)}`);
    process.exitCode = BAD_INPUT;
  }
}
