import { expect, test } from 'vitest';
import { FlightCourse, Streamer } from '#sim/flyer/index.ts';

const live = (streamer) =>
  [...streamer.slots.values()]
    .flatMap(({ state, index }) => (state === 'live' ? [index] : []))
    .sort((a, b) => a - b);

test('a chunk is queued, built, live, retired and forgotten, with 800 m always live ahead', () => {
  const course = new FlightCourse('stream');
  const build = course.buildChunk.bind(course);
  const built = [];
  course.buildChunk = (index) => built.push(index) && build(index);
  const streamer = new Streamer(course);
  const story = [];
  for (let distance = 0; distance < 4000; distance += 20) {
    const before = built.length;
    streamer.update([{ distance }]);
    const state = streamer.slots.get(8)?.state ?? 'absent';
    if (state !== story.at(-1)) story.push(state);
    if (distance > 0) expect(built.length - before).toBeLessThanOrEqual(1);
    expect(live(streamer)).toHaveLength(6);
    expect((live(streamer).at(-1) + 1) * 200).toBeGreaterThan(distance + 800);
    expect(streamer.slots.size).toBeLessThanOrEqual(8);
  }
  expect(story).toEqual(['absent', 'queued', 'built', 'live', 'retired', 'absent']);
  expect(built).toEqual([...new Set(built)]);
});

test('two planes far apart each have their chunks, and a jump is filled at once', () => {
  const streamer = new Streamer(new FlightCourse('apart'));
  streamer.update([{ distance: 0 }, { distance: 0 }]);
  streamer.update([{ distance: 300 }, { distance: 10_100 }]);
  expect(live(streamer)).toEqual([0, 1, 2, 3, 4, 5, 49, 50, 51, 52, 53, 54]);
});

test('a plane knocked back over a border loses nothing ahead, and gets back what lies behind', () => {
  const streamer = new Streamer(new FlightCourse('knock'));
  for (const distance of [...Array(8).fill(399), ...Array(8).fill(401)]) streamer.update([{ distance }]);
  const ahead = streamer.chunk(7);
  streamer.update([{ distance: 398 }]);
  expect(live(streamer)).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(streamer.slots.get(7)).toEqual({ index: 7, state: 'built', chunk: ahead });
});

test('a chunk is plain data that depends on its seed and index alone', () => {
  const travelled = new FlightCourse('pure');
  for (let index = 80; index >= 0; index--) travelled.buildChunk(index);
  for (const index of [-1, 0, 7, 33, 5000]) {
    const chunk = new FlightCourse('pure').buildChunk(index);
    expect(structuredClone(travelled.buildChunk(index))).toStrictEqual(chunk);
    expect(new FlightCourse('other').buildChunk(index).lining).not.toEqual(chunk.lining);
  }
});
