import { Vector3 } from 'three/webgpu';
import { enemyKindOf } from '#sim/sortie/enemies/kinds.ts';
import type { Fight } from '#sim/sortie/state.ts';
import type { FightCanvas } from './canvas.ts';
import type { Pen } from './strokes.ts';

const HURT: Pen = { colour: 0x2bffd6 };
const HIT: Pen = { colour: 0xff2bd6 };
const centre = new Vector3();
const from = new Vector3();

/** For the tuning panel: hurt shapes in one colour, and hit shapes in another. */
export function drawFightColliders(canvas: FightCanvas, { battle, friends }: Fight): void {
  for (const body of [...friends, ...battle.enemies]) {
    canvas.place(centre, body);
    for (const { across, radius } of body.hurt.balls)
      canvas.marks.ring(canvas.beside(from, centre, across, 0), radius, 0.08, HURT);
  }
  for (const enemy of battle.enemies)
    canvas.marks.ring(canvas.place(centre, enemy), enemyKindOf(enemy).hit.radius, 0.08, HIT);
  for (const shot of battle.shots) canvas.marks.ring(canvas.place(centre, shot), shot.radius, 0.08, HIT);
}
