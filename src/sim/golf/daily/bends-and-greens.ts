// The sections that go around a hole's idea: a bend, a light second obstacle, and the green.
import { pick } from '#sim/core/random.ts';
import { bend, down, tile } from '#sim/golf/course/lay.ts';
import { chainSections, courtSection, laneSection } from './section.ts';
import { type SectionTemplate, sideOf } from './template.ts';

export const BEND_TEMPLATES: readonly SectionTemplate[] = [
  { strokes: 0.4, build: (_, mirror) => laneSection(bend('corner', sideOf(mirror))) },
  { strokes: 0.3, build: (_, mirror) => laneSection(bend('diagonal', sideOf(mirror))) },
  { strokes: 0.3, build: (_, mirror) => laneSection(['banked-turn', { turn: sideOf(mirror), bank: 0.14 }]) },
];

export const EXTRA_TEMPLATES: readonly SectionTemplate[] = [
  { strokes: 0, build: () => laneSection(['hump', { height: 0.05 }]) },
  { strokes: 0, build: () => laneSection(down('ramp')) },
  { strokes: 0.2, build: () => laneSection(['narrow', { width: 0.55 }]) },
  { strokes: 0.1, build: () => laneSection(['arch', { width: 0.44 }]) },
  { strokes: 0.2, build: (_, mirror) => laneSection(['block', { x: 0.3 * mirror }]) },
];

/** Each ends the hole, and has its cup. */
export const GREEN_TEMPLATES: readonly SectionTemplate[] = [
  {
    strokes: 0.2,
    build: (random, mirror) =>
      courtSection(3, [
        tile('cup', [0, 0, -1]),
        tile('floor', [mirror, 0, -1], { surface: pick(random, ['sand', 'rough'] as const) }),
      ]),
  },
  {
    strokes: 0.3,
    build: (_, mirror) =>
      courtSection(3, [
        tile('cup', [mirror, 0, -1]),
        tile('floor', [-mirror, 0, -1], { surface: 'sand' }),
        tile('post', [0, 0, -2]),
      ]),
  },
  {
    strokes: 0.4,
    build: (_, mirror) =>
      courtSection(3, [
        tile('cup', [0, 0, -1]),
        tile('floor', [mirror, 0, -1], { surface: 'water' }),
        tile('floor', [0, 0, -2], { surface: 'rough' }),
      ]),
  },
  {
    strokes: 0.5,
    build: () => chainSections(laneSection('long-ramp'), courtSection(3, [tile('cup', [0, 0, -1])])),
  },
  { strokes: -0.2, build: () => laneSection(['bowl', { centre: 'cup' }]) },
  { strokes: -0.8, build: () => laneSection('funnel') },
  { strokes: 0.7, build: () => laneSection(['volcano', { height: 0.12, crater: 0.45 }]) },
];
