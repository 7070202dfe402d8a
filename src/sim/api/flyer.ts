// The flyer half of `birdie/sim`: a flight that a script steps one tick at a time.
import { refuse } from '#sim/files/problems.ts';
import { numberIn, oneOf, validate } from '#sim/files/schema.ts';
import { FLIGHT_TICKS_PER_SECOND } from '#sim/flyer/clock.ts';
import type { Flight } from '#sim/flyer/flight.ts';
import { FLYER_GAMES } from '#sim/flyer/game.ts';
import { paidMultiplier } from '#sim/flyer/journey/state.ts';
import { CRAFT_NAMES, type CraftName } from '#sim/flyer/plane/craft.ts';
import { type FlyerCommand, stickChanged, stickCommand } from '#sim/flyer/stick.ts';
import type { FlyerTuning } from '#sim/flyer/tuning.ts';
import type { FlightMode } from '#sim/flyer/versions.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { worldAt } from '#sim/flyer/world/worlds.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { writeReplay } from '#sim/replay/format.ts';
import type { SortieCommand } from '#sim/sortie/commands.ts';
import type { Battle } from '#sim/sortie/state.ts';
import type { SortieTuning } from '#sim/sortie/tuning.ts';
import type { FlightPlay, FlightSnapshot } from './flyer-types.ts';
import { FlightSight, MAX_LOOK } from './look.ts';
import { warnOfUnknown } from './options.ts';
import { checkTuning } from './tuning.ts';

const MODES = ['classic', 'calm', 'journey', 'sortie'] as const;
const STICK_OPTIONS = ['x', 'y', 'boost', 'roll', 'fire'];
const lookSchema = numberIn(0, MAX_LOOK);

/** A match of any mode, and the queue by which a script steers it. Only a sortie has a fight. */
interface ScriptedFlight {
  readonly match: Match;
  readonly flight: Flight;
  readonly queue: Pick<CommandQueue<FlyerCommand>, 'push'>;
  readonly fight?: { readonly battle: Battle; command(fire: boolean): void };
}

async function takeOff(
  mode: FlightMode,
  seed: string,
  tuning: unknown,
  plane?: CraftName,
): Promise<ScriptedFlight> {
  const game = FLYER_GAMES[mode];
  const start = {
    tuning: checkTuning(game.tuning, tuning),
    setup: game.readSetup(plane ? { seed, plane } : { seed }),
  };
  const queue = new CommandQueue<FlyerCommand>();
  const match = new Match(game, await loadRapier(), start, [queue]);
  return { match, flight: match.sim, queue };
}

async function takeOffArmed(seed: string, tuning: unknown): Promise<ScriptedFlight> {
  // Combat is loaded only for a flight that needs it.
  const { SORTIE } = await import('#sim/sortie/game.ts');
  const { STARTING_LOADOUT: loadout } = await import('#sim/sortie/loadout.ts');
  const start = { tuning: checkTuning(SORTIE.tuning, tuning), setup: SORTIE.readSetup({ seed, loadout }) };
  const queue = new CommandQueue<SortieCommand>();
  const match = new Match(SORTIE, await loadRapier(), start, [queue]);
  const { flight, battle } = match.sim;
  const command = (fire: boolean): void => {
    // An open chest holds the fight and refuses every other command, so its first upgrade is taken at once.
    if (battle.offer) queue.push({ type: 'choose', option: 0 });
    if (fire !== battle.firing) queue.push({ type: 'trigger', held: Number(fire) });
  };
  return { match, flight, queue, fight: { battle, command } };
}

function snapshotOf(flight: Flight, battle?: Battle): FlightSnapshot {
  const { phase, pose, furthest, score, fuel, journey } = flight.planes[0]!;
  const snapshot: FlightSnapshot = {
    outcome: phase.name === 'over' ? phase.ending.outcome : 'flying',
    seconds: flight.tick / FLIGHT_TICKS_PER_SECOND,
    distance: furthest,
    offset: pose.offset,
    height: pose.height,
    score,
    fuel,
    world: journey?.world ?? worldAt(furthest),
  };
  if (journey?.gamble)
    return { ...snapshot, pot: journey.gamble.pot, multiplier: paidMultiplier(journey.gamble) };
  if (!battle) return snapshot;
  const { hull, most } = battle.ship.health;
  return { ...snapshot, bosses: battle.tally.bosses, hull: Math.max(0, hull) / most };
}

/** Any text is a seed. A sortie flies with the starting gear. */
export async function startFlight(
  seed: string,
  tuning: Partial<FlyerTuning & SortieTuning> = {},
  options: { readonly mode?: (typeof MODES)[number]; readonly plane?: CraftName } = {},
): Promise<FlightPlay> {
  warnOfUnknown('startFlight', options, ['mode', 'plane']);
  const mode = validate(oneOf(MODES), options?.mode ?? 'classic', ['mode']);
  const hasPlanes = mode === 'journey' || mode === 'calm';
  // The other modes have only the sparrow.
  const plane =
    options?.plane === undefined
      ? undefined
      : validate(oneOf(hasPlanes ? CRAFT_NAMES : (['sparrow'] as const)), options.plane, ['plane']);
  const { match, flight, queue, fight } = await (mode === 'sortie'
    ? takeOffArmed(seed, tuning)
    : takeOff(mode, seed, tuning, hasPlanes ? plane : undefined));
  const sight = new FlightSight(flight, fight?.battle);
  let last = stickCommand(0, 0);
  return {
    step(stick = {}) {
      warnOfUnknown('step', stick, STICK_OPTIONS);
      const { x = 0, y = 0, boost, roll, fire } = stick;
      fight?.command(Boolean(fire));
      const command = stickCommand(x, y, Boolean(boost), roll);
      if (stickChanged(last, command)) queue.push(command);
      last = command;
      match.step();
      return snapshotOf(flight, fight?.battle);
    },
    look: (metres = 100) => sight.look(validate(lookSchema, metres, ['metres'])),
    lineAt(distance) {
      if (!Number.isFinite(distance))
        refuse({ code: 'wrong-type', expected: 'number', found: distance }, ['distance']);
      const { offset, height } = flight.course.line.at(linePoint(), distance, flight.planes[0]!.pose.offset);
      return { offset, height };
    },
    replay: () => writeReplay(match.replay()),
  };
}
