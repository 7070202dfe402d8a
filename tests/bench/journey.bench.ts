import { courseFor, keepingChunks, SKILLS } from '#sim/flyer/index.ts';
import { CRAFT_NAMES } from '#sim/flyer/plane/craft.ts';
import { JOURNEY_WORLD_NAMES } from '#sim/flyer/world/worlds.ts';
import { earlyWorlds, isFlawless, journey } from '../sim/flyer/journeys.ts';
import { median, seeds } from '../sim/flyer/sweep.ts';
import type { Bench } from './bench.ts';

const GOAL = 10_000;

/** Every flight that the proofs need of one seed, on one course. */
export function flyEveryWay(seed) {
  const course = keepingChunks(courseFor(seed, 'journey', 3), 64);
  const fly = (options) => {
    const { score, seconds, ...result } = journey(seed, GOAL, { course, ...options });
    return { score, seconds, flawless: isFlawless(result) };
  };
  return {
    ...Object.fromEntries(CRAFT_NAMES.map((plane) => [plane, fly({ plane })])),
    // The heron has the widest wings, and is the slowest to turn.
    left: fly({ plane: 'heron', side: -1 }),
    right: fly({ plane: 'heron', side: 1 }),
    bold: fly({ style: 'bold' }),
    safeBoosting: fly({ alwaysBoost: true }),
    boldBoosting: fly({ style: 'bold', alwaysBoost: true }),
    steadySafe: fly({ skill: SKILLS.steady }),
    steadyBold: fly({ skill: SKILLS.steady, style: 'bold' }),
    casualSafe: fly({ skill: SKILLS.casual }),
    casualBold: fly({ skill: SKILLS.casual, style: 'bold' }),
  };
}

export default function journeyProofs({ full, report }: Bench) {
  const flown = seeds(full ? 1000 : 20).map(flyEveryWay);
  const onEverySeed = (name, holds) =>
    report(`${name}, of ${flown.length} seeds`, flown.filter(holds).length, 'seeds', {
      atLeast: flown.length,
    });
  for (const plane of CRAFT_NAMES)
    onEverySeed(`the safe style flies 10 km in the ${plane}`, (runs) => runs[plane].flawless);
  onEverySeed('both sides of every fork are flown', ({ left, right }) => left.flawless && right.flawless);
  onEverySeed('the bold style flies 10 km', ({ bold }) => bold.flawless);
  onEverySeed(
    'holding boost scores less than the same style without',
    (runs) => runs.safeBoosting.score < runs.sparrow.score && runs.boldBoosting.score < runs.bold.score,
  );
  const gains = flown.map(({ bold, sparrow }) => bold.score / sparrow.score);
  report('bold score over safe, median', median(gains), '×');
  report('bold score over safe, least', Math.min(...gains), '×', { atLeast: 2.5 });
  const score = (name) => median(flown.map((runs) => runs[name].score));
  report("a steady pilot's median score, bold over safe", score('steadyBold') / score('steadySafe'), '×', {
    atLeast: 2.5,
  });
  const life = (name) => median(flown.map((runs) => runs[name].seconds));
  report("a casual pilot's median life, safe over bold", life('casualSafe') / life('casualBold'), '×', {
    atLeast: 2,
  });

  const ways = seeds(1000).flatMap(earlyWorlds);
  const repeats = ways.filter((worlds) => new Set(worlds).size < worlds.length).length;
  report('ways that meet a world twice in 6 km', repeats, 'ways', { atMost: 0 });
  const shares = JOURNEY_WORLD_NAMES.map(
    (world) => ways.filter(([first]) => first === world).length / ways.length,
  );
  report('seeds that the rarest first world opens', 100 * Math.min(...shares), '%', { atLeast: 10 });
}
