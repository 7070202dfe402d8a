// Attack telegraphs, health bars and target marks. None relies on its colour alone.

import { Vector3 } from 'three/webgpu';
import { CHARCOAL, OFF_WHITE, YELLOW } from '#flyer/view/palette.ts';
import { type Combatant, isAlive } from '#sim/sortie/combat/body.ts';
import { enemyKindOf, nextAttack } from '#sim/sortie/enemies/kinds.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { ICE, MAGENTA } from '#sortie/models/fittings.ts';
import { drawBossMarks } from './boss-marks.ts';
import type { FightCanvas } from './canvas.ts';
import { windUpShare } from './enemies.ts';
import type { Pen } from './strokes.ts';

const DANGER: Pen = { colour: MAGENTA, brightness: 1.2 };
const FROST: Pen = { colour: ICE, outline: 0.6 };
const SIGHTS: Pen = { colour: OFF_WHITE, outline: 1 };
const STAR: Pen = { colour: YELLOW, core: 1, outline: 1 };
const TRACK: Pen = { colour: CHARCOAL };
const HULL: Pen = { colour: 0x7be066 };
/** As a share of its distance from the camera. */
const POINTER_SIZE = 0.018;
/** A rim and a filling, each with its share of the size. */
const POINTER_PENS = [
  [{ colour: OFF_WHITE }, 0.4],
  [DANGER, 0.24],
] as const;
const MAX_POINTERS = 10;
const DASHES = 7;
const FROST_SPOKES = 6;

const centre = new Vector3();
const far = new Vector3();
const from = new Vector3();
const to = new Vector3();

/** A ring closes on the enemy, and dashes run from it to each target. */
function drawWindUp(canvas: FightCanvas, fight: Fight, enemy: Enemy): void {
  const { state, hurt } = enemy;
  const share = windUpShare(enemy);
  if (share === 0 || state.name !== 'attack') return;
  const { act } = nextAttack(enemy);
  // A beam marks its own place, and a ring round the boss could be taken for one.
  if (act.type === 'beam') return;
  const pen = act.type === 'chill' ? FROST : DANGER;
  canvas.shots.ring(
    centre,
    hurt.reach * 0.9 + 3.2 * (1 - share),
    0.2 + 0.3 * share,
    pen,
    Math.min(1, 3 * share),
  );
  if (act.type === 'spawn') return;
  for (const target of fight.friends) {
    if (!state.targets.includes(target.id) || !isAlive(target)) continue;
    canvas.place(far, target);
    for (let dash = 0; dash < DASHES; dash++) {
      const along = (dash + ((3 * canvas.context.clock) % 1)) / (DASHES + 0.6);
      from.lerpVectors(centre, far, along);
      to.lerpVectors(centre, far, along + 0.55 / DASHES);
      canvas.shots.line(
        from,
        to,
        (act.type === 'ram' ? 0.22 : 0.09) * (0.4 + share) * (1.3 - along),
        pen,
        0.35 + 0.65 * share,
      );
    }
  }
}

function drawBar(canvas: FightCanvas, { health, hurt }: Combatant): void {
  const half = 0.6 * hurt.reach;
  const up = hurt.reach * 0.8 + 1.4;
  canvas.beside(from, centre, -half, up);
  canvas.marks.line(from, canvas.beside(to, centre, half, up), 0.13 * (1 + hurt.reach / 2), TRACK, 0.85);
  canvas.beside(to, centre, half * ((2 * health.hull) / health.most - 1), up);
  canvas.marks.line(from, to, 0.08 * (1 + hurt.reach / 2), HULL);
}

/** A small enemy is lost against a busy street, so a pointer hangs over it, of one size at any distance. */
function drawPointer(canvas: FightCanvas, enemy: Enemy): void {
  const size = POINTER_SIZE * centre.distanceTo(canvas.camera.position) * canvas.presence(enemy, enemy.age);
  const up = enemy.hurt.reach * 0.8 + 1.4;
  canvas.beside(from, centre, 0, up);
  for (const [pen, width] of POINTER_PENS)
    for (const side of [-1, 1])
      canvas.marks.line(from, canvas.beside(to, centre, side * size, up + size), width * size, pen);
}

function drawStars(canvas: FightCanvas, { hurt }: Enemy): void {
  for (let star = 0; star < 3; star++) {
    const angle = 8 * canvas.context.clock + (star * 2 * Math.PI) / 3;
    canvas.beside(
      from,
      centre,
      0.7 * hurt.reach * Math.cos(angle),
      hurt.reach * (0.95 + 0.15 * Math.sin(angle)),
    );
    canvas.marks.dot(from, 0.2 + 0.07 * hurt.reach, STAR);
  }
}

/** Four corners round the enemy that the guns will hit. */
function drawSights(canvas: FightCanvas, { hurt }: Enemy): void {
  const half = Math.min(6, hurt.reach * 1.1 + 0.7) + 0.12 * Math.sin(9 * canvas.context.clock);
  const radius = 0.0068 * centre.distanceTo(canvas.camera.position);
  const inner = half - 0.9;
  for (const x of [-1, 1])
    for (const y of [-1, 1]) {
      canvas.beside(from, centre, x * half, y * half);
      canvas.marks.line(from, canvas.beside(to, centre, x * inner, y * half), radius, SIGHTS);
      canvas.marks.line(from, canvas.beside(to, centre, x * half, y * inner), radius, SIGHTS);
    }
}

function drawFrost(canvas: FightCanvas, { hurt, chilled }: Combatant, spread: number): void {
  const reach = hurt.reach * spread;
  for (let spoke = 0; spoke < FROST_SPOKES; spoke++) {
    const angle = canvas.context.clock + (spoke * 2 * Math.PI) / FROST_SPOKES;
    const [x, y] = [reach * Math.cos(angle), reach * Math.sin(angle)];
    canvas.marks.line(
      canvas.beside(from, centre, 0.72 * x, 0.72 * y),
      canvas.beside(to, centre, x, y),
      0.1,
      FROST,
      Math.min(0.9, chilled / 20),
    );
  }
}

export function drawTelegraphs(canvas: FightCanvas, fight: Fight): void {
  let pointers = 0;
  for (const enemy of fight.battle.enemies) {
    if (!isAlive(enemy) || enemy.at.z < canvas.distance + 4) continue;
    canvas.place(centre, enemy);
    drawWindUp(canvas, fight, enemy);
    if (enemy.state.name === 'stunned') drawStars(canvas, enemy);
    if (!enemyKindOf(enemy).boss && enemy.state.name !== 'return') {
      if (enemy.health.hull < enemy.health.most) drawBar(canvas, enemy);
      else if (pointers++ < MAX_POINTERS) drawPointer(canvas, enemy);
    }
    if (enemy.chilled > 0) drawFrost(canvas, enemy, 1.3);
    if (enemy.id === fight.battle.lock && !enemy.weakPoint) drawSights(canvas, enemy);
  }
  drawBossMarks(canvas, fight);
  for (const friend of fight.friends) {
    if (!isAlive(friend)) continue;
    canvas.place(centre, friend);
    if (friend.chilled > 0) drawFrost(canvas, friend, 2.4);
  }
}
