import { bell, chip, horn, marimba } from '#platform/audio/music/instruments.ts';
import { phrase } from '#platform/audio/music/phrase.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import type { ShotName } from '#sim/sortie/weapons/shots.ts';

/** A cork out of a bottle: a falling tone with a puff of air. */
function pop(hz: number, gain: number, decay: number): SynthPatch {
  return [
    { wave: 'triangle', hz, toHz: hz / 3, gain, decay },
    { wave: 'noise', hz: hz * 3, q: 1.5, gain: gain * 1.2, decay: decay / 2 },
  ];
}

function whoosh(hz: number, gain: number, decay: number): SynthPatch {
  return [{ wave: 'noise', hz, toHz: hz * 4, q: 3, gain, attack: 0.03, decay }];
}

function bang(hz: number, gain: number, decay: number, delay = 0): SynthPatch {
  return [
    { hz, toHz: hz / 3.5, gain, delay, attack: 0.004, decay },
    { wave: 'noise', hz: hz * 9, toHz: hz * 1.5, q: 0.8, gain: gain * 1.8, delay, decay },
  ];
}

function zap(hz: number, gain: number, decay: number): SynthPatch {
  return [
    {
      wave: 'sawtooth',
      hz,
      toHz: hz / 2.5,
      cutoff: [5000, 1200],
      vibrato: { hz: 55, cents: 500 },
      gain,
      decay,
    },
  ];
}

const ENEMY_SHOT: SynthPatch = [
  { wave: 'square', hz: 330, toHz: 150, cutoff: [1600, 500], gain: 0.09, attack: 0.01, decay: 0.3 },
];
const LOB: SynthPatch = [{ hz: 1500, toHz: 700, gain: 0.07, attack: 0.05, hold: 0.45, decay: 0.2 }];

export const SHOT_SOUNDS: Readonly<Record<ShotName, SynthPatch>> = {
  pop: pop(760, 0.11, 0.13),
  boom: pop(330, 0.22, 0.3),
  pellet: [...pop(460, 0.16, 0.22), { wave: 'noise', hz: 5200, gain: 0.2, delay: 0.02, decay: 0.25 }],
  dart: [...whoosh(1400, 0.5, 0.22), { hz: 2100, toHz: 900, gain: 0.07, decay: 0.2 }],
  ball: [{ wave: 'triangle', hz: 190, toHz: 520, gain: 0.16, attack: 0.008, decay: 0.25 }],
  spark: zap(1500, 0.11, 0.14),
  bolt: [...zap(700, 0.14, 0.5), { wave: 'noise', hz: 4000, toHz: 900, gain: 0.4, decay: 0.45 }],
  rocket: whoosh(500, 0.6, 0.6),
  firework: [...whoosh(800, 0.45, 0.5), { hz: 1300, toHz: 2900, gain: 0.04, attack: 0.05, decay: 0.5 }],
  cherry: LOB,
  melon: LOB,
  peck: pop(1500, 0.07, 0.09),
  slug: pop(1000, 0.085, 0.11),
  orb: ENEMY_SHOT,
  shell: pop(200, 0.18, 0.35),
  sting: zap(1000, 0.17, 0.25),
  seeker: ENEMY_SHOT,
};

export const FIGHT_EFFECTS = {
  hit: [{ wave: 'triangle', hz: 1250, toHz: 900, gain: 0.11, decay: 0.1 }],
  ouch: [
    ...bang(200, 0.3, 0.4),
    { wave: 'square', hz: 420, toHz: 140, cutoff: [2200, 400], gain: 0.1, decay: 0.35 },
  ],
  glanced: [{ hz: 2900, gain: 0.06, decay: 0.12 }],
  bounced: [{ hz: 320, toHz: 760, gain: 0.1, attack: 0.005, decay: 0.16 }],
  drained: [
    { wave: 'noise', hz: 1700, q: 6, gain: 0.7, decay: 0.05 },
    { wave: 'triangle', hz: 240, toHz: 160, gain: 0.16, decay: 0.14 },
  ],
  blast: bang(130, 0.28, 0.7),
  // Tin parts scatter after the bang.
  destroyed: [
    ...bang(170, 0.22, 0.45),
    ...[2350, 3130, 1870].map((hz, part) => ({ hz, gain: 0.035, delay: 0.06 + part * 0.055, decay: 0.2 })),
  ],
  bossDown: [0, 0.25, 0.5, 0.8, 1.05, 1.4].flatMap((delay, order) =>
    bang(190 - order * 18, 0.24, 0.6 + order * 0.15, delay),
  ),
  /** A spring being wound: each click is higher. */
  windUp: [0, 1, 2, 3, 4].map((click) => ({
    wave: 'triangle',
    hz: 520 * 1.16 ** click,
    gain: 0.2,
    delay: click * 0.11,
    decay: 0.13,
  })),
  ram: whoosh(300, 1.3, 0.5),
  beam: [...zap(320, 0.2, 0.5), ...whoosh(700, 0.6, 0.4)],
  spawn: [0, 0.1].map((delay) => ({ hz: 260, toHz: 700, gain: 0.1, delay, attack: 0.01, decay: 0.15 })),
  chill: [3520, 2790, 2350, 1760].map((hz, shard) => ({ hz, gain: 0.08, delay: shard * 0.06, decay: 0.7 })),
  stunned: [{ hz: 1700, vibrato: { hz: 16, cents: 250 }, gain: 0.055, attack: 0.02, decay: 0.4 }],
  tool: [
    {
      wave: 'sawtooth',
      hz: 170,
      toHz: 420,
      cutoff: [2400, 1500],
      gain: 0.1,
      attack: 0.02,
      hold: 0.16,
      decay: 0.15,
    },
  ],
} satisfies Record<string, SynthPatch>;

/** Written in C major, and played in the key of the world's music. */
export const FIGHT_JINGLES = {
  salvage: phrase(marimba, 0.11, 0.045, "5 1'"),
  repair: phrase(bell, 0.1, 0.07, "1 3 5 1'"),
  energy: phrase(chip, 0.14, 0.04, "1 5 1' 5'"),
  refused: phrase(marimba, 0.15, 0.12, '2, 2,'),
  down: phrase(chip, 0.15, 0.08, '5 3 1 5,'),
  back: phrase(chip, 0.15, 0.06, "1 3 5 1'"),
  arrived: phrase(horn, 0.2, 0.17, '6, . 6, 7, 1 - 7, - 3, - - -'),
  cracked: phrase(bell, 0.14, 0.06, "5 1' 3'"),
  enraged: phrase(horn, 0.18, 0.1, '6, 7, 1 3 - -'),
  escaped: phrase(horn, 0.15, 0.2, '3 2 1 6, - -'),
  chest: [...phrase(horn, 0.16, 0.11, "1 3 5 1' - - -"), ...phrase(bell, 0.1, 0.11, ". . . 3' 5' 1''")],
  upgraded: phrase(bell, 0.12, 0.06, "1 5 1' 3' 5' 1''"),
} satisfies Record<string, SynthPatch>;
