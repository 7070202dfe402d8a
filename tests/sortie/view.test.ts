import { Color, Matrix4, PerspectiveCamera, Ray, Sphere, Vector3 } from 'three/webgpu';
import { expect, test, vi } from 'vitest';
import { nextBetween, seededRandom } from '#sim/core/random.ts';
import { WINGSPAN } from '#sim/flyer/plane/hull.ts';
import { ENEMIES } from '#sim/sortie/enemies/kinds.ts';
import { fitMod } from '#sim/sortie/weapons/mods.ts';
import { SortieReadouts } from '#sortie/hud/readouts.ts';
import { FightCanvas } from '#sortie/view/canvas.ts';
import { EnemyView } from '#sortie/view/enemies.ts';
import { ENEMY_LOOKS } from '#sortie/view/enemy-looks.ts';
import { LootView } from '#sortie/view/loot.ts';
import { drawShots } from '#sortie/view/shots.ts';
import { Range } from '../sim/sortie/range.ts';

const range = new Range();
const plane = new Vector3(range.ship.at.x, range.ship.at.y, -range.ship.at.z);
const camera = new PerspectiveCamera();
camera.position.set(0, 3, 12).add(plane);
const canvas = new FightCanvas(undefined, camera);
/** The copies that the view asked for, in place of drawing them. */
const drawn = [];
canvas.instances.create = (_, shape) => ({
  add: ({ position, rotation }, size, style) =>
    drawn.push({
      shape,
      style,
      matrix: new Matrix4().compose(position, rotation, new Vector3(size, size, size)),
    }),
});
const view = new EnemyView(canvas);
const origin = {
  place: (out, { offset, height, distance }) => out.set(offset, height, -distance),
  track: { headingAt: () => 0 },
};
canvas.begin({ alpha: 1, clock: 0, cameras: [], origin }, range.ship);

function draw(enemy) {
  drawn.length = 0;
  view.draw([Object.assign(enemy, { age: 100 })]);
  return drawn;
}

test.each(Object.keys(ENEMIES))(
  'a %s keeps its colour when it is hit, winds up, rams or is enraged',
  (kind) => {
    const enemy = range.add(kind, 25);
    Object.assign(enemy, { phase: 2, charge: {}, state: { name: 'attack', ticks: 59, windUp: 60 } });
    enemy.health.quiet = 0;
    expect(draw(enemy)[0].style.tint).toBe(new Color(ENEMY_LOOKS[kind].tint).getHex());
  },
);

test('no part of an enemy comes between the camera and the plane, and one well ahead is drawn whole', () => {
  const random = seededRandom('cover');
  const body = new Sphere(plane, WINGSPAN / 2);
  const [vertex, entry, ray] = [new Vector3(), new Vector3(), new Ray(camera.position)];
  const covers = ({ shape, matrix }) => {
    const points = shape.attributes.position;
    for (let index = 0; index < points.count; index += 3) {
      vertex.fromBufferAttribute(points, index).applyMatrix4(matrix);
      const nearer = vertex.distanceTo(camera.position) < plane.distanceTo(camera.position);
      if (nearer && ray.lookAt(vertex).intersectSphere(body, entry)) return true;
    }
    return false;
  };
  let near = 0;
  for (const kind of Object.keys(ENEMIES).filter((name) => !ENEMIES[name].boss)) {
    for (let tries = 0; tries < 60; tries++) {
      const [ahead, across, up] = [7, 6, 6].map((most) => nextBetween(random, -most, most));
      const parts = draw(range.add(kind, ahead, across, up));
      near += parts.length;
      expect(parts.some(covers), `${kind} at ${[across, up, ahead]}`).toBe(false);
    }
    expect(draw(range.add(kind, 14))[0].matrix.getMaxScaleOnAxis()).toBeCloseTo(ENEMY_LOOKS[kind].size);
  }
  expect(near).toBeGreaterThan(300);
});

/** The radius and colour of each stroke that a fight's shots are drawn with. */
function strokesOf(fight) {
  const line = vi.spyOn(canvas.shots, 'line').mockImplementation(() => {});
  drawShots(canvas, fight);
  const strokes = line.mock.calls.map(([, , radius, { colour }]) => ({ radius, colour }));
  line.mockRestore();
  return strokes.filter(({ radius }) => radius > 0);
}

test('each mod that changes what a shot does gives it a colour of its own, and they show together', () => {
  const colours = (...mods) => {
    const armed = new Range({ gun: 'popgun' });
    for (const mod of mods) fitMod(armed.sortie, mod);
    return strokesOf(armed.tap().wait(4).sortie).map(({ colour }) => colour);
  };
  const mods = ['ricochet', 'splash', 'freeze'];
  const plain = colours();
  const added = mods.map((mod) => colours(mod).find((colour) => !plain.includes(colour)));
  expect(new Set(added.filter(Boolean)).size).toBe(3);
  expect(colours(...mods)).toEqual(expect.arrayContaining(added));
});

test('neither an enemy’s shot, a deposit nor its badge is drawn over the plane', () => {
  const place = (ahead, across = 0) => {
    const { x, y, z } = range.ship.at;
    const at = { x: x + across, y, z: z + ahead };
    return { at, was: at, id: 1, age: 100 };
  };
  const shell = (...where) => {
    const shot = { ...place(...where), kind: 'shell', side: 'foe', life: 200, velocity: new Vector3() };
    return strokesOf({ battle: { shots: [shot] }, shotKinds: range.sortie.shotKinds }).length;
  };
  expect([shell(-1), shell(-1, 6), shell(6)]).toEqual([0, 2, 2]);

  const loot = new LootView(canvas);
  const add = vi.spyOn(canvas.loot, 'add').mockImplementation(() => {});
  loot.draw({ drops: [], deposits: [-1, 0, 20].map((ahead) => ({ ...place(ahead), kind: 'safe' })) });
  expect(add).toHaveBeenCalledOnce();

  const beyond = camera.position.clone().lerp(plane, 3);
  expect(canvas.behindPlane(beyond)).toBe(true);
  expect(canvas.behindPlane(beyond.setX(beyond.x + 10))).toBe(false);
});

test('a player who cannot find a boss’s next weak point is told how again', () => {
  const fight = new Range();
  const readouts = new SortieReadouts();
  const boss = fight.add('owl', 25);
  const advisedAfter = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) readouts.watch(fight.sortie);
    readouts.read(fight.sortie, {});
    return readouts.bossAdvice.value;
  };
  expect(advisedAfter(1)).toBe(true);
  boss.weakPoint.broken = 1;
  expect([advisedAfter(60), advisedAfter(240)]).toEqual([false, true]);
  boss.weakPoint.exposed = 1;
  expect(advisedAfter(1)).toBe(false);
});
