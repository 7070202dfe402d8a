import type { VNode } from 'preact';
import type { ItemId } from '#sim/sortie/items.ts';

/** Outlined paths on a grid of 32, from the back forward. One with no fill is a line. */
type Drawing = readonly (readonly [path: string, fill?: string])[];

const [TIN, BRASS, WOOD, BARK] = ['#cfd8e3', '#f5b93a', '#f0cf94', '#b9793f'];
const [RED, ORANGE, YELLOW, GREEN] = ['#ef4b3c', '#ff9530', '#ffd83d', '#63c454'];
const [TEAL, SKY, ICE, PINK, WHITE, STEEL] = [
  '#2cc2b4',
  '#5db8f5',
  '#a6ecff',
  '#ff8ac8',
  '#fffdf7',
  '#6c80a6',
];

function circle(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;
}

/** Teeth round the middle, each `flat` corners wide. */
function toothed(teeth: number, inner: number, outer: number, flat: number): string {
  const count = teeth * 2 * flat;
  const corners = Array.from({ length: count }, (_, corner) => {
    const radius = Math.floor(corner / flat) % 2 ? inner : outer;
    const angle = (corner * 2 * Math.PI) / count;
    return `${(16 + radius * Math.sin(angle)).toFixed(1)} ${(16 - radius * Math.cos(angle)).toFixed(1)}`;
  });
  return `M${corners.join('L')}z`;
}

function gun(colour: string, ...muzzle: Drawing): Drawing {
  return [
    ['M6 17h7l-2 11H4z', BARK],
    ['M14 10h8v6h-8z', STEEL],
    ['M8 7h6q3 0 3 3v6q0 3-3 3H8a6 6 0 0 1 0-12z', colour],
    ...muzzle,
  ];
}

function rocket(x: number, y: number, colour: string): Drawing {
  return [
    [`M${x} ${y + 18}v7`],
    [`M${x - 3.5} ${y + 7}h7v11h-7z`, colour],
    [`M${x - 3.5} ${y + 12}h7v3h-7z`, WHITE],
    [`M${x - 5} ${y + 7}l5-7 5 7z`, YELLOW],
  ];
}

function shield(colour: string, ...mark: Drawing): Drawing {
  return [['M16 3l12 4v9q0 9-12 14Q4 25 4 16V7z', colour], ...mark];
}

function chick(colour: string, wings: string, ...badge: Drawing): Drawing {
  return [
    ['M8 12Q2 8 1 12q1 7 8 8zM24 12q6-4 7 0-1 7-8 8z', wings],
    ['M16 7V3M13 3h6'],
    [circle(16, 16, 9.5), colour],
    ['M12.5 13v1.5M19.5 13v1.5'],
    ['M13.5 17h5L16 20.5z', ORANGE],
    ...badge,
  ];
}

function key(colour: string): Drawing {
  return [
    ['M14 13h4v16h-4z', colour],
    [circle(9, 11, 7), colour],
    [circle(23, 11, 7), colour],
    [circle(9, 11, 2.5) + circle(23, 11, 2.5), WHITE],
  ];
}

function packet(colour: string): Drawing {
  return [
    ['M6 4h20v25H6z', WOOD],
    ['M6 4h20v5H6z', GREEN],
    ['M16 12q6 6 5 10a5 4.5 0 0 1-10 0q-1-4 5-10z', colour],
  ];
}

const DRAWINGS: Readonly<Record<ItemId, Drawing>> = {
  scrap: [
    [toothed(3, 13.5, 13.5, 1), TIN],
    [circle(16, 16, 5.5), STEEL],
  ],
  cog: [
    [toothed(7, 10, 14, 2), BRASS],
    [circle(16, 16, 4), BARK],
  ],
  spring: [4, 10, 16, 22].map((y) => [
    `M7 ${y + 2}l18-2a2.5 2.5 0 0 1 0 5L7 ${y + 7}a2.5 2.5 0 0 1 0-5z`,
    SKY,
  ]),
  crystal: [['M16 2l10 10-10 18L6 12z', ICE], ['M16 2l4 10-4 18-4-18z', WHITE], ['M6 12h20']],
  balsa: [['M2 19L23 4l5 7L7 26z', WOOD], ['M6 21l22-5 2 8-22 5z', WOOD], ['M9 18l8-5.5M14 23.5l10-2']],
  battery: [['M13 2h6v5h-6z', TIN], ['M8 6h16v24H8z', TEAL], ['M8 6h16v6H8z', BRASS], ['M16 17v8M12 21h8']],
  core: key(YELLOW),
  sunflowerSeed: [...packet(YELLOW), ['M14.5 19v4M17.5 19v4']],
  chilliSeed: [...packet(RED), [circle(16, 21.5, 1.5), WHITE]],
  pumpkinSeed: packet(ORANGE),
  sunflower: [
    [toothed(11, 9.5, 15, 1), YELLOW],
    [circle(16, 16, 7), BARK],
    ['M14 14v.1M18.5 15v.1M15.5 18.5v.1'],
  ],
  chilli: [
    ['M23 8q0-5 5-6'],
    ['M18 8q8-3 10 4-2 17-25 17 13-6 15-21z', RED],
    ['M17 9q6-6 11 2l-6 1z', GREEN],
  ],
  pumpkin: [
    ['M14 10l1-7h5l-2 7z', GREEN],
    ['M2 19a14 10.5 0 1 0 28 0 14 10.5 0 1 0-28 0z', ORANGE],
    ['M10 19a6 10.5 0 1 0 12 0 6 10.5 0 1 0-12 0z', ORANGE],
  ],
  popgun: gun(TEAL, ['M23 10l7-2v10l-7-2z', WOOD]),
  scatter: gun(PINK, ['M19 10q7 0 11-7v20q-4-7-11-7z', BRASS]),
  needle: gun(GREEN, ['M21 9.5L31 13l-10 3.5z', TIN]),
  bouncer: gun(ORANGE, [circle(24.5, 13, 6), SKY], ['M19 11q6 0 9 6']),
  sparker: gun('#7d7df7', ['M28 2l-9 13h5l-2 10 9-14h-5z', ICE]),
  rockets: [...rocket(10, 2, RED), ...rocket(22, 5, RED)],
  swarm: [...rocket(7, 6, TEAL), ...rocket(25, 6, PINK), ...rocket(16, 2, SKY)],
  bomb: [
    ['M16 11q0-7 7-8'],
    ['M20 5q6-3 9 2-6 3-9-2z', GREEN],
    [circle(15, 20, 10), RED],
    [circle(11, 17, 2), WHITE],
  ],
  melon: [
    ['M16 8q0-5 5-5'],
    ['M2 19a14 11 0 1 0 28 0 14 11 0 1 0-28 0z', GREEN],
    ['M16 8v22M12 9Q5 19 12 29M20 9q7 10 0 20'],
  ],
  drill: [['M9 10h14l-7 21z', TIN], ['M11 16l10-2M13.5 22l5.5-2'], ['M7 3h18v7H7z', YELLOW]],
  saw: [
    [toothed(11, 11, 15, 1), TIN],
    [circle(16, 16, 4.5), RED],
  ],
  torch: [
    ['M18 7q6-7 13 0-7 7-13 0z', ICE],
    ['M8 14V5h10v4h-6v5z', BRASS],
    ['M4 30V18a6 6 0 0 1 12 0v12z', RED],
  ],
  multitool: [
    ['M7 22L4 3q9 5 9 18z', TIN],
    ['M20 21l4-17 5 1-4 17z', TIN],
    ['M7 19h18a5 5 0 0 1 0 10H7a5 5 0 0 1 0-10z', RED],
    [circle(8, 24, 1.6) + circle(24, 24, 1.6), WHITE],
  ],
  plating: shield(TIN, ['M9 10v.1M23 10v.1M16 8v.1M10 19v.1M22 19v.1M16 24v.1']),
  bulwark: shield(BRASS, ['M16 9l7 2.5V16q0 5-7 8-7-3-7-8v-4.5z', ORANGE]),
  patcher: shield(WHITE, ['M13.5 9h5v4.5H23v5h-4.5V23h-5v-4.5H9v-5h4.5z', GREEN]),
  dynamo: [
    ['M1 14h30v4H1z', TIN],
    ['M7 8h18v16H7z', ORANGE],
    ['M13 8v16M16 8v16M19 8v16'],
    ['M5 5h5v22H5zM22 5h5v22h-5z', YELLOW],
  ],
  magnet: [
    ['M4 4h8v13a4 4 0 0 0 8 0V4h8v13a12 12 0 0 1-24 0z', RED],
    ['M4 4h8v6H4zM20 4h8v6h-8z', WHITE],
  ],
  turbo: [
    [circle(16, 16, 13.5), ORANGE],
    ['M16 16a2 2 0 0 1 4 0 4 4 0 0 1-8 0 6 6 0 0 1 12 0 8.5 8.5 0 0 1-17 0'],
  ],
  oilcan: [
    ['M17 15L29 4l1 2-8 14z', TIN],
    ['M4 29V19q0-7 10-7t10 7v10z', YELLOW],
    [circle(14, 21, 3.5), BARK],
  ],
  pepperpot: [['M10 12h12l3 18H7z', RED], ['M9 12a7 8 0 0 1 14 0z', TIN], ['M14 8v.1M18 8v.1']],
  rind: shield(ORANGE, ['M16 3v27M11 5q-4 12 1 22M21 5q4 12-1 22']),
  scout: chick(YELLOW, WHITE),
  gunner: chick(SKY, STEEL, [circle(9, 26, 3.5) + circle(23, 26, 3.5), BRASS]),
  medic: chick(WHITE, GREEN, ['M22 20h4v3.5h3.5v4H26V31h-4v-3.5h-3.5v-4H22z', GREEN]),
  decoy: chick(RED, WHITE, [circle(24, 25, 6), WHITE], [circle(24, 25, 2.5), RED]),
};

/** The icon is decorative, so whatever shows it must also name the item. */
export function ItemIcon({ id, size }: { readonly id: ItemId; readonly size: number }): VNode {
  return (
    <svg viewBox="0 0 32 32" width={size} height={size} aria-hidden="true">
      <g stroke="#23395b" stroke-width="1.6" stroke-linejoin="round" stroke-linecap="round">
        {DRAWINGS[id].map(([path, fill = 'none']) => (
          <path key={path} d={path} fill={fill} />
        ))}
      </g>
    </svg>
  );
}
