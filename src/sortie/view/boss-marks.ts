// What an armoured boss shows: its weak point, the hoops that lead to it, and where its beams will strike.

import { MathUtils, Vector3 } from 'three/webgpu';
import { OFF_WHITE, YELLOW } from '#flyer/view/palette.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { type Beam, markedBeams } from '#sim/sortie/enemies/beams.ts';
import { presentBoss } from '#sim/sortie/enemies/waves.ts';
import { FIRING_SPOT_RADIUS, isArmoured, weakPointOffset } from '#sim/sortie/enemies/weak-points.ts';
import type { Enemy, Fight, WeakPoint } from '#sim/sortie/state.ts';
import { MAGENTA } from '#sortie/models/fittings.ts';
import type { FightCanvas } from './canvas.ts';
import { windUpShare } from './enemies.ts';
import { PLANE_NOSE } from './plane-clearance.ts';
import type { Pen } from './strokes.ts';

/** Beams are drawn just beyond the plane's nose, so that they never hide it. */
export const BEAM_AHEAD = PLANE_NOSE;

const GOLD: Pen = { colour: YELLOW, brightness: 1.15, outline: 0.9 };
const GEM: Pen = { colour: YELLOW, brightness: 1.3, core: 1, outline: 1 };
const IN_LINE: Pen = { colour: 0x7be066, brightness: 1.15, outline: 0.9 };
const BEAM_FILL: Pen = { colour: MAGENTA };
const BEAM_EDGE: Pen = { colour: MAGENTA, brightness: 1.2, core: 1 };
const ARROW: Pen = { colour: OFF_WHITE, outline: 1 };
/** The share of the way from the firing spot to the weak point at which each hoop hangs. */
const HOOPS = [0.06, 0.33, 0.64];
const GEM_RADIUS = 1.2;
/** Metres from the plane to the tip of its arrow, and the length of each barb. */
const ARROW_REACH = 3.2;
const BARB = 0.55;

const offset = vec3();
const gem = new Vector3();
const spot = new Vector3();
const plane = new Vector3();
const from = new Vector3();
const to = new Vector3();

/** The firing spot may be off a phone's screen, so an arrow beside the plane points to it. */
function drawArrow(canvas: FightCanvas, across: number, up: number): void {
  const gap = Math.hypot(across, up);
  if (gap < FIRING_SPOT_RADIUS) return;
  const [x, y] = [across / gap, up / gap];
  const reach = ARROW_REACH + 0.2 * Math.sin(8 * canvas.context.clock);
  canvas.beside(from, plane, x * reach, y * reach);
  for (const [pen, radius] of [
    [ARROW, 0.17],
    [GOLD, 0.12],
  ] as const)
    for (const side of [-1, 1])
      canvas.marks.line(
        from,
        canvas.beside(to, from, (side * y - x) * BARB, (-side * x - y) * BARB),
        radius,
        pen,
      );
}

function drawWeakPoint(
  canvas: FightCanvas,
  { battle: { ship } }: Fight,
  boss: Enemy,
  weakPoint: WeakPoint,
): void {
  const inLine = !isArmoured(boss);
  const pen = inLine ? IN_LINE : GOLD;
  const pulse = (2 * canvas.context.clock) % 1;
  weakPointOffset(offset, boss, weakPoint);
  canvas.beside(gem, canvas.place(gem, boss), offset.x, offset.y);
  canvas.marks.dot(gem, GEM_RADIUS, GEM);
  canvas.marks.ring(gem, GEM_RADIUS * (1.2 + pulse), 0.35, pen, 1 - pulse);
  const { x, y } = weakPoint.spot;
  canvas.at(spot, x, y, canvas.distance);
  for (const share of HOOPS) {
    const radius = MathUtils.lerp(FIRING_SPOT_RADIUS, GEM_RADIUS, share);
    canvas.shots.ring(from.lerpVectors(spot, gem, share), radius, inLine ? 0.24 : 0.34, pen, 0.9);
  }
  canvas.place(plane, ship);
  drawArrow(canvas, x - ship.at.x, y - ship.at.y);
}

/** Its edges show at once, and it fills from the middle until it strikes. */
function drawBeam(canvas: FightCanvas, beam: Beam, share: number): void {
  const { radius } = beam;
  const [dx, dy] = [beam.to.x - beam.from.x, beam.to.y - beam.from.y];
  const length = Math.hypot(dx, dy);
  const line = (aside: number, width: number, pen: Pen, opacity: number): void => {
    const [x, y] = [(-dy * aside) / (length || 1), (dx * aside) / (length || 1)];
    canvas.at(from, beam.from.x + x, beam.from.y + y, canvas.distance + BEAM_AHEAD);
    canvas.at(to, beam.to.x + x, beam.to.y + y, canvas.distance + BEAM_AHEAD);
    canvas.shots.line(from, to, width, pen, opacity);
  };
  line(0, radius, BEAM_FILL, 0.14);
  line(0, radius * share, BEAM_FILL, 0.22);
  if (length === 0) canvas.shots.ring(from, radius, 0.16, BEAM_EDGE);
  else for (const side of [-1, 1]) line(side * radius, 0.07, BEAM_EDGE, 1);
}

export function drawBossMarks(canvas: FightCanvas, fight: Fight): void {
  const boss = presentBoss(fight);
  if (!boss?.weakPoint || boss.state.name === 'patrol') return;
  for (const beam of markedBeams(boss)) drawBeam(canvas, beam, windUpShare(boss));
  if (boss.state.name !== 'stunned') drawWeakPoint(canvas, fight, boss, boss.weakPoint);
}
