// What the logbook says of each landmark, and its picture.
import type { MessageDescriptor } from '@lingui/core';
import type { LandmarkName } from '#sim/flyer/world/kinds/landmarks.ts';

/** An SVG path in a picture 80 wide and 56 high. With a width it is a line, and without one a filled shape. */
type PictureShape = readonly [colour: string, path: string, width?: number];

interface LandmarkEntry {
  readonly name: MessageDescriptor;
  /** Shown until it is found. */
  readonly hint: MessageDescriptor;
  readonly picture: readonly PictureShape[];
}

function disc(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;
}

/** Points evenly round the Ferris wheel's rim. */
const RIM = Array.from({ length: 8 }, (_, at) => (at * Math.PI) / 4).map(
  (angle) => [40 + 17 * Math.sin(angle), 24 + 17 * Math.cos(angle)] as const,
);

const [CREAM, CORAL, NAVY, GOLD, WOOD] = ['#fff4dc', '#ff6b57', '#23395b', '#ffc53d', '#8a5a35'];

export const LANDMARK_ENTRIES: Readonly<Record<LandmarkName, LandmarkEntry>> = {
  ferrisWheel: {
    name: /*i18n*/ { id: 'The Ferris wheel' },
    hint: /*i18n*/ { id: 'It turns all day, and goes nowhere' },
    picture: [
      [CREAM, RIM.map(([x, y]) => `M40 24L${x} ${y}`).join(''), 1],
      [CORAL, disc(40, 24, 17), 2],
      [NAVY, 'M29 50 40 24 51 50', 2.5],
      [GOLD, disc(40, 24, 3) + RIM.map(([x, y]) => disc(x, y + 1.5, 3)).join('')],
    ],
  },
  clockTower: {
    name: /*i18n*/ { id: 'The clock tower' },
    hint: /*i18n*/ { id: 'It has hands, high over the roofs' },
    picture: [
      ['#e0a878', 'M34 51V29h-2V14h16v15h-2v22h8v-7H26v7Z M34 51V40h12v11Z'],
      ['#2fa58a', 'M30 15 40 2l10 13Z'],
      [CREAM, disc(40, 22, 5.5)],
      [NAVY, 'M40 18v4l3 1.5M38 33v5M42 33v5M40 45v5', 1.4],
    ],
  },
  cliffPalace: {
    name: /*i18n*/ { id: 'The cliff palace' },
    hint: /*i18n*/ { id: 'Windows look out from under the rock' },
    picture: [
      ['#5e3348', 'M18 51V16h48v35Z'],
      ['#b5532f', 'M10 12q2-6 12-6h40q8 0 9 8l2 37H62q2-28-16-29H18q-8-2-8-10Z'],
      ['#f0c88a', 'M16 51V39h9v-9h9v11h6V27h9v9h9v15Z'],
      [NAVY, 'M20.5 43v2M29.5 34v2M29.5 44v2M44.5 31v2M44.5 41v2M53 41v2', 2.2],
    ],
  },
  fossil: {
    name: /*i18n*/ { id: 'The great fossil' },
    hint: /*i18n*/ { id: 'Old bones, wide enough to fly through' },
    picture: [
      [CREAM, 'M22 33Q40 8 58 26t16 20', 3],
      [CREAM, 'M31 24q-6 13-1 25M39 20q-6 15-1 29M47 20q-5 15 0 29M55 24q-4 13 0 25', 2.4],
      [CREAM, 'M5 42q2-11 14-12 8 1 7 10l-4 9H8l9-4Z'],
      ['#5e3348', disc(17, 36, 2.4)],
    ],
  },
  shipwreck: {
    name: /*i18n*/ { id: 'The shipwreck' },
    hint: /*i18n*/ { id: 'Its masts lean where it ran aground' },
    picture: [
      [WOOD, 'M33 40 40 6M51 43l5-22M30 12l19 4', 2],
      [CREAM, 'M31 14l17 4-2 13-4-4-3 5-4-6-6 2Z'],
      ['#6b4226', 'M11 31l14 5 30 7 3-4 10 3-5 10H22q-9-8-11-21Z'],
      [GOLD, disc(27, 43, 1.5) + disc(36, 45, 1.5) + disc(45, 47, 1.5)],
    ],
  },
  whale: {
    name: /*i18n*/ { id: 'The whale' },
    hint: /*i18n*/ { id: 'Something huge comes up for air' },
    picture: [
      ['#2f4f86', 'M24 51q2-28 24-42 10-4 11 5-1 14-8 22l11 6q-7 3-15-1l-4 10Z'],
      ['#dbeefb', 'M58 13q-1 16-10 26l-5 12h-6q4-22 21-38Z'],
      [
        '#fff',
        `${disc(47, 18, 1.4)}M16 52q2-9 8-4 4-5 9 0 6-4 10 0 7-6 10 4Z${disc(17, 40, 1.6)}${disc(57, 46, 1.4)}`,
      ],
    ],
  },
  observatory: {
    name: /*i18n*/ { id: 'The observatory' },
    hint: /*i18n*/ { id: 'One eye, turned to the stars' },
    picture: [
      ['#6c7fa3', 'M17 52l9-16h28l10 16Z'],
      [NAVY, 'M43 18 57 8', 4],
      [CORAL, 'M29 37V26h22v11Z'],
      ['#fff', 'M27 26a13 13 0 0 1 26 0Z'],
      [GOLD, 'M33 30h3v4h-3ZM39 30h3v7h-3ZM45 30h3v4h-3Z'],
    ],
  },
  frozenMammoth: {
    name: /*i18n*/ { id: 'The frozen mammoth' },
    hint: /*i18n*/ { id: 'Something woolly sleeps in the ice' },
    picture: [
      ['#bfe9ffb0', 'M12 51l2-35 9-8h36l8 9 2 34Z'],
      [WOOD, 'M25 27q0-11 10-10 4 0 6 4 19-2 20 13v15h-7v-8H43v8h-7V36l-5-2q-3 5-1 12h-4q-4-9-1-19Z'],
      [CREAM, 'M31 34q-8 8-14-1', 2.2],
      [NAVY, disc(30, 26, 1.2)],
    ],
  },
  elderTree: {
    name: /*i18n*/ { id: 'The elder tree' },
    hint: /*i18n*/ { id: 'Even the giants stand in its shade' },
    picture: [
      [WOOD, 'M24 52q10-4 10-16l-8-14h28l-8 14q0 12 11 16Z'],
      ['#2d7d33', disc(24, 21, 10) + disc(56, 21, 10) + disc(40, 16, 13)],
      ['#7cc95e', disc(34, 12, 6) + disc(53, 17, 4.5) + disc(21, 18, 4)],
      [GOLD, `M37 51v-5a3 3 0 0 1 6 0v5Z${disc(26, 35, 1.3)}${disc(55, 36, 1.3)}`],
    ],
  },
  stoneStag: {
    name: /*i18n*/ { id: 'The stone stag' },
    hint: /*i18n*/ { id: 'Antlers that never move, among the trees' },
    picture: [
      ['#8d9a9c', 'M20 22l8-5h6l4 11h18q5 1 5 7l-1 16h-4l-2-11H40l-2 11h-4l-2-14-4-12h-7Z'],
      ['#8d9a9c', 'M30 17Q22 12 22 4M25 12l-7-2M33 17q8-4 9-13M38 13l8-1M26 13l2-7M37 13l-2-7', 1.8],
      ['#58b04a', 'M38 28h18q4 1 5 5-5-2-8 0-4-3-8 0-4-1-7-5Z'],
      ['#5dffc8', disc(28, 21, 1.1)],
    ],
  },
  skyCastle: {
    name: /*i18n*/ { id: 'The sky castle' },
    hint: /*i18n*/ { id: 'Towers with no ground beneath them' },
    picture: [
      ['#9a7b8f', 'M19 36h42l-8 8-7 2-6 8-7-9-8-2Z'],
      ['#fff', 'M25 36V21h7v6h4V13h8v14h4v-6h7v15Z'],
      ['#2268bd', 'M23 21l5.5-9 5.5 9ZM34 13l6-11 6 11ZM46 21l5.5-9 5.5 9ZM38 36v-4a2 2 0 0 1 4 0v4Z'],
      ['#58b04a', 'M19 36.5h42', 2.5],
    ],
  },
  orrery: {
    name: /*i18n*/ { id: 'The orrery' },
    hint: /*i18n*/ { id: 'Brass planets circle a brass sun' },
    picture: [
      ['#b07a1c', 'M40 28v22M32 50h16', 3],
      ['#b07a1c', 'M12 24a28 9 0 1 0 56 0 28 9 0 1 0-56 0M23 24a17 5 0 1 0 34 0 17 5 0 1 0-34 0', 1.2],
      [GOLD, disc(40, 20, 8)],
      ['#2268bd', disc(15, 28, 4)],
      [CORAL, disc(55, 26, 3) + disc(63, 18, 2.2)],
    ],
  },
};
