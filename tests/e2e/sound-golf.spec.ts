import { expect, test } from './game.ts';
import { balance, brightness, cut, level, loadSound, peak, record } from './sound-studio.ts';

test.beforeEach(({ page }) => loadSound(page));

const AHEAD = { x: 0, y: 0, z: -1.6 };

/** What a listener at the origin, facing north, hears of one tick's events on a par 3. */
function hear(page, events, seconds = 1) {
  const given = [events].flat().map((event) => ({ player: 0, position: AHEAD, ...event }));
  return record(page, { seconds, frameSeconds: 0.3, given }, (sound, mixer, events) => (frame) => {
    if (frame === 1) new sound.GolfSound(mixer).hear(events, 3);
  });
}

test('a harder hit is louder and brighter', async ({ page }) => {
  const hits = [];
  for (const speed of [0.3, 1.2, 3, 7]) hits.push(await hear(page, { type: 'strike', speed }));
  expect(peak(hits[0])).toBeGreaterThan(0.08);
  for (const harder of [1, 2, 3]) {
    expect(level(hits[harder])).toBeGreaterThan(level(hits[harder - 1]) + 2.5);
    expect(brightness(hits[harder])).toBeGreaterThan(brightness(hits[harder - 1]));
  }
});

test('a knock tells its side, its distance and its material', async ({ page }) => {
  const knock = (more) => hear(page, { type: 'hit', material: 'rail', speed: 3, ...more });
  const near = await knock({});
  expect(Math.abs(balance(near))).toBeLessThan(1);
  expect(balance(await knock({ position: { x: -2, y: 0, z: -1 } }))).toBeLessThan(-8);
  expect(balance(await knock({ position: { x: 2, y: 0, z: -1 } }))).toBeGreaterThan(8);
  expect(level(await knock({ position: { x: 0, y: 0, z: -10 } }))).toBeLessThan(level(near) - 6);
  expect(brightness(await knock({ material: 'rubber' }))).toBeLessThan(brightness(near) / 1.5);
  expect(brightness(await knock({ material: 'metal' }))).toBeGreaterThan(brightness(near) * 1.5);
});

test('a hundred knocks in one frame are no louder than a few', async ({ page }) => {
  const knock = { type: 'hit', material: 'rail', speed: 2 };
  expect(level(await hear(page, Array(100).fill(knock)))).toBeLessThan(level(await hear(page, knock)) + 7);
});

test('a better score gets a bigger jingle', async ({ page }) => {
  const levels = [];
  for (const strokes of [4, 3, 2, 1]) levels.push(level(await hear(page, { type: 'holed', strokes }, 4)));
  for (const better of [1, 2, 3]) expect(levels[better]).toBeGreaterThan(levels[better - 1] + 1);
});

test('every happening is heard, a new kind too, and coming to rest is not', async ({ page }) => {
  const events = [
    ...['bumper', 'splash', 'rattle', 'placed', 'limit', 'key', 'coin', 'jump', 'boost', 'gate', 'new'].map(
      (type) => ({ type, speed: 1 }),
    ),
    ...['portal', 'pipe', 'cannon'].flatMap((type) => ['in', 'out'].map((stage) => ({ type, stage }))),
    { type: 'land', surface: 'sand', speed: 2 },
    { type: 'switch', on: true },
    { type: 'out', penalty: true },
  ];
  for (const event of events)
    expect(peak(await hear(page, event)), JSON.stringify(event)).toBeGreaterThan(0.08);
  expect(peak(await hear(page, [{ type: 'rest' }, { type: 'surface', surface: 'ice' }]))).toBe(0);
});

test('rolling follows speed and surface, and stops in the air', async ({ page }) => {
  const roll = (surface, speed) =>
    record(page, { seconds: 3.3, given: { surface, speed, position: AHEAD } }, (sound, mixer, given) => {
      const golf = new sound.GolfSound(mixer);
      const ball = { ...given, status: 'moving', velocity: { x: given.speed, y: 0, z: 0 } };
      return (frame) => golf.update([{ ...ball, grounded: frame < 12 }]);
    });
  const green = await roll('green', 4);
  expect(level(cut(green, 0.4, 1.2))).toBeGreaterThan(-32);
  expect(level(await roll('green', 0.5))).toBeLessThan(level(green) - 6);
  expect(peak(cut(green, 3, 3.3)), 'once the reverb has died').toBe(0);
  const [rough, sand, ice] = [await roll('rough', 4), await roll('sand', 4), await roll('ice', 4)].map(
    brightness,
  );
  expect(rough).toBeGreaterThan(brightness(green) * 1.5);
  expect(ice).toBeGreaterThan(rough);
  expect(sand).toBeGreaterThan(ice * 1.5);
});

test('a world plays until the sound is disposed', async ({ page }) => {
  const recording = await record(page, { seconds: 5 }, (sound, mixer) => {
    const golf = new sound.GolfSound(mixer);
    return (frame) => (frame < 20 ? golf.setWorld('harbour') : golf.dispose());
  });
  expect(level(cut(recording, 1, 2))).toBeGreaterThan(-30);
  expect(peak(cut(recording, 4.7, 5))).toBeLessThan(0.0002);
});
