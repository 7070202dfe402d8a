// Flies every skill over many seeds, and draws the chart in docs/measurements/flight.md.
// Run it with `npx tsx tests/bench/survival-chart.ts`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { SKILLS } from '#sim/flyer/index.ts';
import { median, run, seeds, shareOfRings } from '../sim/flyer/sweep.ts';

const SEEDS = 300;
const GOAL = 10_000;
const STEP = 50;
/** Each line is named at a distance where it has room. */
const PILOTS = [
  { name: 'ace', skill: SKILLS.ace, colour: '#1b7f5c', labelAt: 8600 },
  { name: 'steady', skill: SKILLS.steady, colour: '#2563b8', labelAt: 8600 },
  { name: 'casual', skill: SKILLS.casual, colour: '#a86500', labelAt: 6000 },
  { name: 'novice', skill: SKILLS.novice, colour: '#cf3f2c', labelAt: 2400 },
  { name: 'idle', skill: null, colour: '#5c6470', labelAt: 700 },
];

const x = (distance) => (60 + (distance / GOAL) * 630).toFixed(1);
const y = (share) => (330 - share * 260).toFixed(1);
const range = (count) => Array.from({ length: count + 1 }, (_, index) => index / count);

function curve({ name, skill, colour, labelAt }) {
  const runs = seeds(SEEDS).map((seed) => run(seed, skill, GOAL));
  const alive = (distance) => runs.filter((result) => result.distance >= distance).length / SEEDS;
  const middle = Math.round(median(runs.map(({ distance }) => distance)));
  console.log(name, { rings: shareOfRings(runs), median: middle, '2 km': alive(2000), '10 km': alive(GOAL) });
  const points = range(GOAL / STEP).map((share) => `${x(share * GOAL)},${y(alive(share * GOAL))}`);
  const drop = name === 'steady' ? 22 : -7;
  return [
    `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2.5" stroke-linejoin="round"/>`,
    `<text x="${x(labelAt)}" y="${y(alive(labelAt))}" dx="4" dy="${drop}" fill="${colour}" font-weight="600">${name}</text>`,
  ];
}

const title = `Simulated pilots still flying, of ${SEEDS} seeds`;
const lines = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 370" font-family="system-ui, sans-serif" font-size="14" fill="#23395b">',
  `<title>${title}</title>`,
  '<rect width="720" height="370" rx="12" fill="#fffaf0"/>',
  `<text x="60" y="34" font-size="18" font-weight="600">${title}</text>`,
  ...range(4).flatMap((share) => [
    `<path d="M${x(0)} ${y(share)}H${x(GOAL)}" stroke="#e3dbc8"/>`,
    `<text x="52" y="${y(share)}" dy="5" text-anchor="end">${share * 100}%</text>`,
  ]),
  ...range(5).map(
    (share) => `<text x="${x(share * GOAL)}" y="354" text-anchor="middle">${(share * GOAL) / 1000} km</text>`,
  ),
  ...PILOTS.flatMap(curve),
  '</svg>',
];
const folder = new URL('../../docs/images/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('flyer-survival.svg', folder), `${lines.join('\n')}\n`);
