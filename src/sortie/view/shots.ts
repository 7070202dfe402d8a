// Draws every shot in flight as a stroke, with a look for each kind.

import { MathUtils, Vector3 } from 'three/webgpu';
import { BRIGHTS, LAWN, OFF_WHITE, RED, SKY_BLUE, YELLOW } from '#flyer/view/palette.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import type { ActiveShot, Fight } from '#sim/sortie/state.ts';
import { SHOTS, type ShotName } from '#sim/sortie/weapons/shots.ts';
import { ICE, MAGENTA } from '#sortie/models/fittings.ts';
import type { FightCanvas } from './canvas.ts';
import type { Pen } from './strokes.ts';

interface ShotLook {
  /** Each shot takes one, by its id. */
  readonly pens: readonly Pen[];
  readonly radius: number;
  /** Seconds of its flight that it is drawn out over, and that its trail shows. */
  readonly streak: number;
  readonly trail: number;
}

function hot(colours: readonly number[], radius: number, streak: number, trail = 0): ShotLook {
  return {
    pens: colours.map((colour) => ({ colour, brightness: 1.25, core: 1, outline: 0.55 })),
    radius,
    streak,
    trail,
  };
}

function solid(colours: readonly number[], radius: number, streak: number, trail: number): ShotLook {
  return { pens: colours.map((colour) => ({ colour, core: 0.15, outline: 0.9 })), radius, streak, trail };
}

/** Only the enemy's are magenta, and only they have a ring about them. */
function hostile(radius: number, streak: number): ShotLook {
  return { pens: [{ colour: MAGENTA, brightness: 1.15, core: 1, outline: 1 }], radius, streak, trail: 0 };
}

const LOOKS: Readonly<Record<ShotName, ShotLook>> = {
  pop: hot([YELLOW], 0.3, 0.045),
  boom: hot([0xff8a1f], 0.62, 0.035, 0.12),
  pellet: hot(BRIGHTS.slice(1, 4), 0.3, 0.03),
  dart: hot([0x7be066], 0.3, 0.08, 0.16),
  ball: solid([SKY_BLUE, YELLOW], 0.62, 0, 0.12),
  spark: hot([ICE], 0.28, 0.04),
  bolt: hot([ICE], 0.2, 0.02),
  rocket: solid([RED], 0.4, 0.025, 0.3),
  firework: solid(BRIGHTS.slice(0, 4), 0.32, 0.02, 0.25),
  cherry: solid([RED], 0.75, 0, 0.15),
  melon: solid([LAWN], 1.05, 0, 0.15),
  peck: hot([ICE], 0.18, 0.035),
  slug: hot([SKY_BLUE], 0.28, 0.04),
  orb: hostile(0.62, 0),
  shell: hostile(0.88, 0),
  sting: hostile(0.48, 0.05),
  seeker: hostile(0.68, 0.07),
};

const SMOKE: Pen = { colour: OFF_WHITE };
const HALO: Pen = { colour: MAGENTA };
/** The radius of the ring about an enemy's shot, in radii of the shot. */
const HALO_SIZE = 1.5;
const HALO_PULSE = 0.12;
/** Each mod marks the shots in its own way, so that all can show at once. */
const FROZEN: Pen = { colour: 0x4fd2ff, brightness: 1.2, core: 0.6, outline: 0.9 };
const RUBBER: Pen = { colour: 0x2f6bff, outline: 0.6 };
const RUBBER_TRAIL = 0.14;
const POPCORN: Pen = { colour: OFF_WHITE, outline: 0.9 };
const PUFFS = 3;
const puff = new Vector3();
const head = new Vector3();
const tail = new Vector3();

function drawPopcorn(canvas: FightCanvas, { id }: ActiveShot, size: number): void {
  for (let index = 0; index < PUFFS; index++) {
    const angle = 12 * canvas.context.clock + id + (index * 2 * Math.PI) / PUFFS;
    canvas.beside(puff, head, 1.9 * size * Math.cos(angle), 1.9 * size * Math.sin(angle));
    canvas.shots.dot(puff, 0.8 * size, POPCORN);
  }
}

export function drawShots(canvas: FightCanvas, { battle: { shots }, shotKinds }: Fight): void {
  const { alpha, clock } = canvas.context;
  for (const shot of shots) {
    // A new shot has not moved yet, so it is a tick ahead of the plane as drawn.
    if (shot.age === 0) continue;
    const { pens, radius, streak, trail } = LOOKS[shot.kind];
    const { at, was, velocity } = shot;
    const x = MathUtils.lerp(was.x, at.x, alpha);
    const y = MathUtils.lerp(was.y, at.y, alpha);
    const z = MathUtils.lerp(was.z, at.z, alpha);
    const back = (seconds: number): Vector3 => {
      const flown = Math.min(seconds, (shot.age - 1 + alpha) * TICK_SECONDS);
      return canvas.at(tail, x - velocity.x * flown, y - velocity.y * flown, z - velocity.z * flown);
    };
    const lasting = Math.min(1, (shot.life - shot.age + 2) / 5);
    const fullSize = radius * lasting * MathUtils.smoothstep(z - canvas.distance, -7, -1);
    canvas.at(head, x, y, z);
    const foe = shot.side === 'foe';
    const size = foe ? Math.min(fullSize, canvas.roomAt(head) / (HALO_SIZE + HALO_PULSE)) : fullSize;
    let pen = pens[shot.id % pens.length]!;
    // A mod adds its impact after the shot's own.
    const { impacts } = shotKinds[shot.kind];
    for (let index = SHOTS[shot.kind].impacts.length; index < impacts.length; index++) {
      const { type } = impacts[index]!;
      if (type === 'chill') pen = FROZEN;
      if (type === 'ricochet') canvas.shots.line(back(RUBBER_TRAIL), head, 0.6 * size, RUBBER, 0.85);
      if (type === 'splash') drawPopcorn(canvas, shot, size);
    }
    if (trail > 0) canvas.shots.line(back(trail), head, 0.55 * size, SMOKE, 0.5);
    if (foe) {
      const halo = HALO_SIZE + HALO_PULSE * Math.sin(14 * clock + shot.id);
      canvas.shots.ring(head, size * halo, 0.22 * size, HALO, 0.8);
    }
    canvas.shots.line(streak > 0 ? back(streak) : head, head, size, pen);
  }
}
