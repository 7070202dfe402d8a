// Golf's particle effects, as data.
import type { TrailName } from '#golf/view/balls/looks.ts';
import type { Burst } from '#platform/render/particles.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';

const PARTY = [0xff5a45, 0xffd92e, 0x4cc3ff, 0xff8fd0, 0xffffff, 0x8dffd2];

const PUFF: Burst = {
  count: 8,
  shape: 'puff',
  colours: [0xfff4dc],
  size: [0.025, 0.05],
  seconds: [0.3, 0.55],
  speed: [0.1, 0.35],
  lift: 0.12,
  drag: 4,
  growth: 2.2,
  opacity: 0.5,
};
const SPRAY: Burst = {
  count: 10,
  shape: 'drop',
  colours: [0xffffff],
  size: [0.006, 0.012],
  seconds: [0.25, 0.5],
  speed: [0.15, 0.5],
  lift: 0.6,
  gravity: 4,
};
const SPARKS: Burst = {
  count: 14,
  shape: 'drop',
  colours: [0xffe08a, 0xffffff, 0xffb347],
  size: [0.007, 0.015],
  seconds: [0.2, 0.45],
  speed: [0.5, 1.4],
  lift: 0.5,
  gravity: 3,
  drag: 2,
  growth: 0.3,
  brightness: 2.5,
};
const CONFETTI: Burst = {
  count: 110,
  shape: 'flake',
  colours: PARTY,
  size: [0.018, 0.032],
  seconds: [1.4, 2.6],
  speed: [0.3, 1.5],
  lift: 2.3,
  gravity: 1.5,
  drag: 2.4,
};

export const GOLF_BURSTS = {
  puff: PUFF,
  sparks: SPARKS,
  confetti: CONFETTI,
  shower: { ...CONFETTI, count: 120, speed: [0.8, 2.6], lift: 3.2, seconds: [2, 3.4] },
  firework: {
    ...SPARKS,
    count: 60,
    colours: PARTY,
    size: [0.02, 0.034],
    seconds: [0.7, 1.2],
    speed: [1.3, 1.6],
    lift: 0,
    gravity: 0.6,
    drag: 3,
  },
  splash: {
    ...SPRAY,
    count: 44,
    colours: [0xffffff, 0xbfeeff, 0x8fdcff],
    size: [0.012, 0.032],
    seconds: [0.45, 0.8],
    speed: [0.2, 0.8],
    lift: 1.5,
    radius: 0.02,
  },
  smoke: {
    ...PUFF,
    count: 16,
    size: [0.07, 0.13],
    seconds: [0.6, 1.1],
    speed: [0.3, 0.9],
    lift: 0.8,
    opacity: 0.75,
  },
  shimmer: {
    ...SPARKS,
    count: 26,
    colours: [0x8fe6ff, 0xffffff, 0xd6a8ff],
    speed: [0.3, 0.7],
    seconds: [0.4, 0.8],
    gravity: -0.6,
    radius: 0.04,
  },
} as const satisfies Record<string, Burst>;

/** What a ball throws up from each surface. */
export const KICKED_UP: Readonly<Record<FloorSurface, Burst>> = {
  green: { ...PUFF, count: 5, opacity: 0.3 },
  rough: { ...SPRAY, shape: 'flake', colours: [0x7cc653, 0x3f8f3a], size: [0.008, 0.016] },
  sand: { ...SPRAY, colours: [0xfff0c8, 0xd9b878] },
  ice: { ...SPRAY, colours: [0xffffff, 0xbfe9ff], lift: 0.3, brightness: 1.4 },
  water: { ...SPRAY, colours: [0xffffff, 0xbfeeff] },
};

const WAKE: Burst = {
  ...SPARKS,
  count: 1,
  speed: [0.03, 0.15],
  lift: 0.1,
  gravity: 0,
  seconds: [0.5, 0.9],
  size: [0.012, 0.022],
  brightness: 1.2,
};

/** What each trail sheds, beside its ribbon. */
export const WAKES: Readonly<Record<TrailName, Burst | undefined>> = {
  plain: undefined,
  petals: {
    ...WAKE,
    shape: 'flake',
    colours: [0xffb3d1, 0xffffff, 0xff8fb8],
    lift: 0.35,
    gravity: 0.5,
    growth: 1,
    brightness: 1,
  },
  bubbles: { ...WAKE, colours: [0xbfeeff, 0xe6f9ff], gravity: -0.35, growth: 2.2, opacity: 0.6 },
  sparks: { ...SPARKS, count: 2, speed: [0.1, 0.5] },
  rainbow: { ...WAKE, count: 2, colours: [0xff5a45, 0xff9626, 0xffd92e, 0x5ee06a, 0x4cc3ff, 0xa678ff] },
  comet: {
    ...WAKE,
    count: 2,
    shape: 'puff',
    colours: [0xff7a26, 0xffc53d],
    size: [0.035, 0.055],
    seconds: [0.3, 0.5],
    brightness: 2.2,
  },
};
