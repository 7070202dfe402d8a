import { type Command, Option } from 'commander';
import { jsonOption, numberFrom, tuningOption } from '#cli/options.ts';
import { FLYER_GAMES, MAX_GOAL } from '#sim/flyer/game.ts';
import { FLYING_STYLES } from '#sim/flyer/pilot/navigator.ts';
import { SKILLS } from '#sim/flyer/pilot/skills.ts';
import { CRAFT_NAMES } from '#sim/flyer/plane/craft.ts';
import { type FlyOptions, fly } from './fly.ts';

export function addFlyerCommands(program: Command): void {
  program
    .command('fly')
    .description('fly headless, and print how the flight ended')
    .requiredOption('--seed <text>', 'any text, or a list with commas')
    .requiredOption('--distance <metres>', 'where the flight is finished', numberFrom(0, MAX_GOAL))
    .addOption(new Option('--pilot <name>', 'who flies').choices(['auto', 'idle']).default('auto'))
    .addOption(
      new Option('--skill <name>', "the autopilot's hands").choices(Object.keys(SKILLS)).default('ace'),
    )
    .addOption(
      new Option('--mode <name>', 'the rules')
        .choices([...Object.keys(FLYER_GAMES), 'sortie'])
        .default('classic'),
    )
    .addOption(
      new Option('--style <name>', "the autopilot's choices on a journey (default: safe)").choices(
        FLYING_STYLES,
      ),
    )
    .addOption(new Option('--plane <name>', 'what flies a journey (default: sparrow)').choices(CRAFT_NAMES))
    .option('--loadout <items>', "a sortie's gear, with commas, in place of the starting gear of each kind")
    .option('--out <replay>', 'write the flight to this file, or - for standard output')
    .addOption(tuningOption())
    .addOption(jsonOption())
    .action(async (options: FlyOptions, command: Command) => {
      const seeds = options.seed.split(',');
      if (options.out !== undefined && seeds.length > 1)
        command.error(`error: --out holds one flight, but --seed lists ${seeds.length}`);
      for (const name of ['style', 'plane'] as const)
        if (options[name] !== undefined && options.mode !== 'journey' && options.mode !== 'calm')
          command.error(`error: --${name} needs --mode journey or calm`);
      if (options.mode === 'sortie') await (await import('./sortie.ts')).flySorties(seeds, options, command);
      else if (options.loadout !== undefined) command.error('error: --loadout needs --mode sortie');
      else await fly(seeds, options, FLYER_GAMES[options.mode]);
    });
}
