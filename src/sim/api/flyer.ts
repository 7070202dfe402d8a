// The flyer half of `birdie/sim`: a flight that a script steps one tick at a time.
import { refuse } from '#sim/files/problems.ts';
import { FLIGHT_TICKS_PER_SECOND } from '#sim/flyer/clock.ts';
import { FLYER_GAMES } from '#sim/flyer/game.ts';
import { type FlyerCommand, stickChanged, stickCommand } from '#sim/flyer/stick.ts';
import { FLYER_TUNING, type FlyerTuning } from '#sim/flyer/tuning.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { checkTuning } from './tuning.ts';

export interface Stick {
  /** From -1, left, to 1. */
  readonly x?: number;
  /** From -1, dive, to 1. */
  readonly y?: number;
  readonly boost?: boolean;
  /** -1 or 1 starts a barrel roll that way. */
  readonly roll?: number;
}

/** Metres right of the corridor's middle, and above its floor. */
export interface Place {
  readonly offset: number;
  readonly height: number;
}

export interface FlightSnapshot extends Place {
  readonly outcome: 'flying' | 'crashed' | 'dry' | 'finished';
  readonly seconds: number;
  readonly distance: number;
  readonly score: number;
  /** The share of a full tank. */
  readonly fuel: number;
}

export interface FlightPlay {
  /** Flies one tick, a sixtieth of a second. */
  step(stick?: Stick): FlightSnapshot;
  /** Where the flyable line passes, at a distance along the corridor. */
  lineAt(distance: number): Place;
  /** The flight so far, as the text of a replay file. */
  replay(): string;
}

/** A classic flight. Any text is a seed. */
export async function startFlight(seed: string, tuning: Partial<FlyerTuning> = {}): Promise<FlightPlay> {
  const game = FLYER_GAMES.classic;
  const changes = checkTuning(FLYER_TUNING, tuning);
  const queue = new CommandQueue<FlyerCommand>();
  const match = new Match(game, await loadRapier(), { setup: game.readSetup({ seed }), tuning: changes }, [
    queue,
  ]);
  const flight = match.sim;
  let last = stickCommand(0, 0);
  return {
    step({ x = 0, y = 0, boost, roll } = {}) {
      const command = stickCommand(x, y, Boolean(boost), roll);
      if (stickChanged(last, command)) queue.push(command);
      last = command;
      match.step();
      const { phase, pose, furthest, score, fuel } = flight.planes[0]!;
      const outcome = phase.name === 'over' ? phase.ending.outcome : 'flying';
      const { offset, height } = pose;
      return {
        outcome,
        seconds: flight.tick / FLIGHT_TICKS_PER_SECOND,
        distance: furthest,
        offset,
        height,
        score,
        fuel,
      };
    },
    lineAt(distance) {
      if (!Number.isFinite(distance))
        refuse({ code: 'wrong-type', expected: 'number', found: distance }, ['distance']);
      const { offset, height } = flight.course.line.at(linePoint(), distance);
      return { offset, height };
    },
    replay: () => writeReplay(match.replay()),
  };
}
