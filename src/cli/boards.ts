// `birdie boards`: lists a day's leaderboards, or removes an entry. It works while the server runs.

import { type Command, InvalidArgumentError } from 'commander';
import { BOARD_GAMES, isDay, presentDay } from '#protocol/boards.ts';
import type { BoardStore } from '#server/boards/store.ts';
import { Failure } from './failure.ts';
import { jsonOption } from './options.ts';
import { complain, count, type OutputOptions, report } from './output.ts';
import { addDatabaseOptions, checkAddresses, type DatabaseOptions, explainSetup } from './server-options.ts';

interface BoardsOptions extends OutputOptions, DatabaseOptions {
  readonly day?: string;
  readonly remove?: string;
}

function parseDay(text: string): string {
  if (isDay(text)) return text;
  throw new InvalidArgumentError('Expected a date such as 2027-03-14.');
}

function describeEntry({ game, name, score }: { game: string; name: string; score: number }): string {
  return `${name}, ${count(score, game === 'golf' ? 'stroke' : 'point')}`;
}

async function list(store: BoardStore, options: BoardsOptions): Promise<void> {
  const { day = presentDay() } = options;
  for (const game of BOARD_GAMES) {
    const entries = await store.list({ game, day }, 0, await store.total({ game, day }));
    if (entries.length === 0) complain(`The ${game} board of ${day} is empty.`);
    for (const entry of entries) {
      const words = `${entry.id}  ${game} ${entry.rank}. ${describeEntry({ game, ...entry })}`;
      report(options, { game, day, ...entry }, words);
    }
  }
}

async function remove(store: BoardStore, id: string, options: BoardsOptions): Promise<void> {
  const entry = await store.remove(id);
  if (!entry) throw new Failure(`no entry has the id ${id}; "birdie boards --day DATE" lists them`);
  const words = `Removed from the ${entry.game} board of ${entry.day}: ${describeEntry(entry)}`;
  report(options, { id, ...entry, removed: true }, words);
}

async function boards(options: BoardsOptions, command: Command): Promise<void> {
  checkAddresses(command);
  const { openExistingDatabase } = await import('#server/database/open.ts');
  const { BoardStore } = await import('#server/boards/store.ts');
  const db = await openExistingDatabase(options).catch(explainSetup);
  try {
    const store = new BoardStore(db);
    await (options.remove === undefined ? list(store, options) : remove(store, options.remove, options));
  } finally {
    await db.destroy();
  }
}

export function addBoardsCommand(program: Command): void {
  const command = program
    .command('boards')
    .description("list a day's leaderboards, or remove an entry")
    .option('--day <date>', 'the day to list (default: today, in UTC)', parseDay)
    .option('--remove <id>', 'remove the entry with this id');
  addDatabaseOptions(command).addOption(jsonOption()).action(boards);
}
