import { expect, test } from 'vitest';
import { Caddie } from '#golf/caddie/caddie.ts';
import { CADDIE_SCRIPT } from '#golf/caddie/script.ts';
import { GOLF_BINDINGS } from '#golf/play/bindings.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { disc, oblong } from '#sim/golf/course/outlines.ts';
import { PIECE_NAMES, TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { holeOf, savesOn } from './play/harness.ts';

const MILL = { hole: compileHole(holeOf('windmill', 'cup')), style: 'meter', mode: 'round', touch: false };

test('the caddie teaches the stroke, then the mechanism, and nothing twice, even after a reload', () => {
  const stored = new Map();
  const heard = Array.from({ length: 5 }, () => {
    const caddie = new Caddie(savesOn(stored), CADDIE_SCRIPT);
    caddie.offer(MILL);
    return caddie.speech.value?.talk.id;
  });
  expect(heard).toEqual(['meter', 'windmill', 'timing', undefined, undefined]);
});

test('answers lead on, cue the camera and save flags', () => {
  const caddie = new Caddie(savesOn(), CADDIE_SCRIPT);
  caddie.offer(MILL);
  caddie.answer(1);
  expect(caddie.speech.value).toBeUndefined();
  caddie.offer({ ...MILL, style: 'pull' });
  caddie.answer(0);
  expect(caddie.speech.value).toMatchObject({ line: { cue: 'subject' }, subject: { kind: 'windmill' } });
  caddie.dismiss();
  expect(caddie.speech.value).toBeUndefined();
});

test('on shapes the caddie speaks of the break, and shows a patch', () => {
  const greens = [{ ...oblong(-2, -6, 2, 1), slope: [0.02, 0] }];
  const patches = [{ ...disc([1, -3], 0.5), surface: 'sand' }];
  const hole = compileHole({ name: 'Bunker', par: 2, tiles: [], greens, patches });
  const caddie = new Caddie(savesOn(), CADDIE_SCRIPT);
  const heard = Array.from({ length: 3 }, () => {
    caddie.dismiss();
    caddie.offer({ ...MILL, hole });
    return caddie.speech.value.talk.id;
  });
  expect(heard).toEqual(['meter', 'break', 'sand']);
  const { x, z } = caddie.speech.value.subject.position;
  expect(Math.hypot(x - 1, z + 3)).toBeLessThan(0.5);
});

test('the script is whole and brief, and covers every mechanism', () => {
  expect(new Set(CADDIE_SCRIPT.map(({ id }) => id)).size).toBe(CADDIE_SCRIPT.length);
  for (const { lines } of CADDIE_SCRIPT) {
    for (const {
      text: { id: text },
      answers,
    } of Object.values(lines)) {
      expect(text.length).toBeLessThanOrEqual(60);
      expect([1, 2]).toContain(answers.length);
      for (const { to = 'start' } of answers) expect(lines).toHaveProperty(to);
      for (const [, action] of text.matchAll(/\{(\w+)\}/g)) {
        expect(['putt', 'morePower']).toContain(action);
        expect(GOLF_BINDINGS).toHaveProperty(action);
      }
    }
  }
  const taught = CADDIE_SCRIPT.flatMap(({ when }) => when.near ?? []);
  const mechanisms = PIECE_NAMES.filter((kind) =>
    ['movers', 'forces', 'logic'].includes(TILE_KINDS[kind].group),
  );
  // Each of these is the far end of one that is taught.
  expect(mechanisms.filter((kind) => !taught.includes(kind)).sort()).toEqual(['gate', 'lock', 'outlet']);
});
