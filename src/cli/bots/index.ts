// `birdie bots`: fills a server's rooms with simulated players, to try it or to measure it.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { integerFrom, jsonOption, numberFrom } from '#cli/options.ts';
import { ROOM_PLAYS } from '#protocol/room.ts';
import type { BotsOptions } from './run.ts';

function serverAddress(text: string): URL {
  if (/^https?:\/\//.test(text) && URL.canParse(text))
    return new URL('.', text.replace(/\/?([?#].*)?$/, '/'));
  throw new InvalidArgumentError('Expected an address such as http://127.0.0.1:4173/.');
}

export function addBotsCommand(program: Command): void {
  program
    .command('bots')
    .description("play in a server's rooms, and check that every player agrees with its scores")
    .argument('<url>', "the server's address", serverAddress)
    .option('--rooms <n>', 'how many rooms to make', integerFrom(1, 1000), 1)
    .option('--players <n>', 'the players in each', integerFrom(1, 12), 4)
    .option('--holes <n>', 'the holes to play; a race lasts ten seconds for each', integerFrom(1, 18), 3)
    .addOption(new Option('--play <way>', 'how to play').choices(ROOM_PLAYS).default('together'))
    .option('--course <id>', 'a built-in course', 'meadow')
    .option(
      '--every <seconds>',
      "play in real time, with this long between a golfer's strokes",
      numberFrom(0, 60),
    )
    .addOption(jsonOption())
    .action(async (url: URL, options: BotsOptions) => (await import('./run.ts')).runBots(url, options));
}
