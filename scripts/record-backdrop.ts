// Finds an ace on the title's hole, and records the ball's path for the title to play without physics.
import { writeFileSync } from 'node:fs';
import { BACKDROP_HOLE, type BackdropRecording, TICKS_PER_SAMPLE } from '#golf/view/backdrop/hole.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke, type Stroke } from '#sim/golf/rules/stroke.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

const FILE = new URL('../src/golf/view/backdrop/recording.json', import.meta.url);
const sim = new HoleSim(await loadRapier(), compileHole(BACKDROP_HOLE));

/** An ace that touches nothing but the rails. */
function record(stroke: Required<Omit<Stroke, 'player'>>): BackdropRecording | undefined {
  const path: number[] = [];
  const note = ({ x, y, z }: { x: number; y: number; z: number }): number =>
    path.push(...[x, y, z].map((metres) => Math.round(metres * 1000) + 0));
  let tick = 0;
  note(sim.hole.tee);
  const { outcome, ticks, events, ball } = playStroke(sim, startOfHole(sim.hole), stroke, ({ position }) => {
    if (++tick % TICKS_PER_SAMPLE === 0) note(position);
  });
  if (outcome !== 'holed' || events.some((event) => event.type === 'hit' && event.material !== 'rail'))
    return undefined;
  for (let settling = 0; settling < TICKS_PER_SECOND / 2; settling++) {
    sim.step();
    if (++tick % TICKS_PER_SAMPLE === 0) note(ball.position);
  }
  return { ...stroke, holed: ticks, path };
}

function* strokes(): Generator<Required<Omit<Stroke, 'player'>>> {
  for (let speed = 360; speed < 520; speed += 4) {
    for (let heading = -40; heading <= 40; heading += 4)
      yield { wait: 210, speed: speed / 100, heading: heading / 10 };
  }
}

for (const stroke of strokes()) {
  const recording = record(stroke);
  if (!recording) continue;
  writeFileSync(FILE, `${JSON.stringify(recording)}\n`);
  console.log(`Recorded an ace at ${stroke.speed} m/s and ${stroke.heading}°. Run npm run format.`);
  process.exit(0);
}
console.error('No stroke in the search holes out. Change the hole, or the search.');
process.exit(1);
