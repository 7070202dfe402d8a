import * as v from 'valibot';
import { expected, fields, numberIn, validate } from '#sim/files/schema.ts';
import { FLYER_GAMES, MAX_GOAL } from '#sim/flyer/game.ts';
import { flightWork } from '#sim/flyer/work.ts';
import { type Game, versionsOf } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import { type SortieCommand, sortieCommandSchema } from './commands.ts';
import { loadoutSchema } from './loadout.ts';
import { Sortie, type SortieSetup } from './sortie.ts';
import { SORTIE_TUNING } from './tuning.ts';
import { SORTIE_RULES_TABLE } from './versions.ts';

export type SortieMatch = Match<SortieSetup, SortieCommand, Sortie>;

const setupSchema = fields({
  seed: v.string(expected('text')),
  loadout: loadoutSchema,
  goal: v.optional(numberIn(0, MAX_GOAL)),
});

export const SORTIE: Game<SortieSetup, SortieCommand, Sortie> = {
  name: 'flyer',
  mode: 'sortie',
  rulesVersions: versionsOf(SORTIE_RULES_TABLE),
  ticksPerSecond: FLYER_GAMES.calm.ticksPerSecond,
  tuning: SORTIE_TUNING,
  work: flightWork(100),
  commandSchema: sortieCommandSchema,
  readSetup: (data) => validate(setupSchema, data, ['setup']),
  start: (rapier, setup, tuning, rulesVersion) => new Sortie(rapier, setup, tuning, rulesVersion),
};
