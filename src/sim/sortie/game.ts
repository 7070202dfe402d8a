import * as v from 'valibot';
import { expected, fields, numberIn, validate } from '#sim/files/schema.ts';
import { FLYER_GAMES, FURTHEST_GOAL } from '#sim/flyer/game.ts';
import type { Game } from '#sim/match/game.ts';
import { commandSchema, type SortieCommand } from './commands.ts';
import { loadoutSchema } from './loadout.ts';
import { Sortie, type SortieSetup } from './sortie.ts';
import { SORTIE_TUNING } from './tuning.ts';

/** Raise it with any change to the fight or its tables. A change to the flight's rules counts by itself. */
const RULES = 1;

const setupSchema = fields({
  seed: v.string(expected('text')),
  loadout: loadoutSchema,
  goal: v.optional(numberIn(0, FURTHEST_GOAL)),
});

export const SORTIE: Game<SortieSetup, SortieCommand, Sortie> = {
  name: 'flyer',
  mode: 'sortie',
  rulesVersions: [1000 + RULES],
  ticksPerSecond: FLYER_GAMES.calm.ticksPerSecond,
  tuning: SORTIE_TUNING,
  commandSchema,
  readSetup: (data) => validate(setupSchema, data, ['setup']),
  start: (rapier, setup, tuning) => new Sortie(rapier, setup, tuning),
};
