// Plays of a day's nine and flight, set up as the game sets them up.
import { setupOf } from '#golf/play/round/plan.ts';
import { Autopilot, dailyFlightMode, dailySeed, FLYER_GAMES, SKILLS } from '#sim/flyer/index.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { packClaim } from '#sim/replay/challenge-link.ts';

export const rapier = await loadRapier();

export const utcToday = () => new Date().toISOString().slice(0, 10);

/** One soft putt, and then a pick-up on every hole. */
export function dailyRound(day, { course = dailyCourse(day), plan = {} } = {}) {
  const setup = setupOf(course, {
    mode: 'round',
    first: 0,
    players: 1,
    collisions: true,
    limit: true,
    ...plan,
  });
  const player = new CommandQueue();
  const match = new Match(GOLF, rapier, { setup }, [player]);
  player.push(strikeCommand(0.3, 0));
  match.step();
  while (!match.ended) {
    const { phase } = match.sim.state;
    if (phase !== 'rolling') player.push({ type: phase === 'holed' ? 'next-hole' : 'pick-up' });
    match.step();
  }
  const replay = match.replay();
  match.dispose();
  return replay;
}

/** The autopilot's first seconds. A longer flight scores more: a journey first banks once for each three. */
export function dailyFlight(day, seconds, start = {}) {
  const match = new Match(FLYER_GAMES[dailyFlightMode(day)], rapier, {
    setup: { seed: dailySeed(day) },
    ...start,
  });
  match.addSource(new Autopilot(match.sim, SKILLS.steady));
  const gamble = match.sim.planes[0].journey?.gamble;
  while (gamble?.tally.banks < seconds / 3 && !match.ended) match.step();
  const end = match.tick + 60 * seconds;
  while (match.tick < end && !match.ended) match.step();
  return match.replay();
}

/** The body of a post. `player` is any whole number. */
export function postOf(claim, player, name = `Player ${player}`) {
  return { name, secret: player.toString(16).padStart(32, '0'), replay: packClaim(claim) };
}
