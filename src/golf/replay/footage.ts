// One stroke of a recorded round, as footage for a clip.
import { GolfPresenter } from '#golf/presenter.ts';
import { courseIn } from '#golf/share/summary.ts';
import type { BallLook } from '#golf/view/balls/looks.ts';
import type { Footage, Services } from '#platform/screen.ts';
import { footageOf, type TickSpan, windTo } from '#sharing/footage.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import { isUnderWay } from '#sim/golf/rules/stroke.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { replayFocus } from './focus.ts';
import { RoundPlayback } from './playback.ts';

const LEAD_IN_TICKS = 0.5 * TICKS_PER_SECOND;
const TICKS_AFTER = { rest: 0.5 * TICKS_PER_SECOND, holed: 2 * TICKS_PER_SECOND };
const MAX_ROLL_TICKS = 30 * TICKS_PER_SECOND;
/** These move a ball at a leap, so a clip starts after them. */
const CUTS = ['next-hole', 'restart-hole', 'undo', 'place'];

/** The round as if play had stopped at one strike, so that its ball rolls out even if the recording ends first. */
export function endingWith(claim: Claim, strike: number): Claim {
  const ticks = claim.commands[strike]!.tick + MAX_ROLL_TICKS + TICKS_AFTER.holed;
  const commands = claim.commands.filter(
    ({ type, tick }, index) => index <= strike || (type === 'tune' && tick < ticks),
  );
  return { ...claim, commands, result: { ...claim.result, ticks } };
}

/** Plays a claim's last strike out. `struck` is told whose ball it is. */
export function* findStroke(
  match: GolfMatch,
  { commands }: Claim,
  struck: (player: number) => void,
): Generator<number, TickSpan> {
  const { tick } = commands.findLast(({ type }) => type === 'strike')!;
  const cut = commands.findLast(({ type }) => CUTS.includes(type))?.tick ?? -1;
  yield* windTo(match, tick);
  const { player } = match.sim.state;
  struck(player);
  do {
    match.step();
    yield 1;
  } while (
    isUnderWay(match.sim.state.hole.balls[player]!) &&
    !match.ended &&
    match.tick < tick + MAX_ROLL_TICKS
  );
  const holed = match.sim.state.hole.balls[player]!.status === 'holed';
  return {
    from: Math.max(cut + 1, tick - LEAD_IN_TICKS),
    to: match.tick + TICKS_AFTER[holed ? 'holed' : 'rest'],
  };
}

/** `strike` is an index into the claim's commands. Throws a FileError. */
export async function filmStroke(
  services: Services,
  whole: Claim,
  strike: number,
  looks: readonly BallLook[],
): Promise<Footage> {
  const claim = endingWith(whole, strike);
  const playback = new RoundPlayback(await loadRapier(), claim);
  const { match } = playback;
  let player = 0;
  const search = findStroke(match, claim, (striker) => {
    player = striker;
  });
  return footageOf(`birdie-${courseIn(claim).name.slice(0, 40)}`, match, search, async () => {
    const presenter = new GolfPresenter(services, match, looks, () => replayFocus(playback, player));
    await presenter.showHole();
    return presenter;
  });
}
