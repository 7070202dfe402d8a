// Writes docs/scripting/tiles.md from the tile table and its English text. `npm run generate` runs it.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { TILE_TEXT } from '#golf/text/tile-text.ts';
import { groupName, optionDescription } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { placeTile } from '#sim/golf/course/placement.ts';
import { PIECE_NAMES, TILE_KINDS, TILE_NAMES } from '#sim/golf/course/tiles/table.ts';

export const REFERENCE_FILE = new URL('../docs/scripting/tiles.md', import.meta.url);

const INTRODUCTION = `# Tiles

The ${TILE_NAMES.length} kinds of tile, and the ${PIECE_NAMES.length - TILE_NAMES.length} that are [only pieces](#only-as-pieces). [The course format](file-formats.md#courses) has the fields that they all share.

Each is described as seen by a ball going the way that it faces, and its \`at\` is the cell where that ball
enters unless it says otherwise. Sizes are width by length. Options sit beside the tile's other fields, and all may be left out:

\`\`\`json
{ "at": [0, 0, -3], "tile": "windmill", "facing": "north", "period": 4, "reverse": true }
\`\`\`

This page is written from the tile table, \`src/sim/golf/course/tiles/table.ts\`, by
\`npm run generate\`.`;

const PIECES = `## Only as pieces

These go in a hole's \`pieces\`. A \`path\` is a list of \`[x, y, z]\` that the piece follows from its
\`position\`, in a smooth curve. A tube's runs through the air, and the others lie on the floor nearest each \`y\`.

For a chain reaction, let the ball roll over a \`plate\` into a \`catapult\` that waits for a channel. The plate
starts \`dominoes\` or a \`rolling-stone\`, which sets off a \`tripwire\`, which starts the next, and the last
tripwire fires the catapult.`;

function allowed({ type, words, min, max, unit }) {
  if (type === 'flag') return '`true`, `false`';
  if (type === 'word') return words.map((word) => `\`${word}\``).join(', ');
  return `${min} to ${max}${unit && ` ${unit}`}${type === 'integer' ? ', whole' : ''}`;
}

/** Padded as the formatter would. */
function table(rows) {
  const head = ['Option', 'Meaning', 'Values', 'Default'];
  const widths = head.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}

function optionRows(name) {
  return Object.entries(TILE_KINDS[name].options).map(([key, option]) => [
    `\`${key}\``,
    optionDescription(name, key),
    allowed(option),
    `${option.value ?? 'none'}`,
  ]);
}

/** An option that is the same on this many kinds is described once, at the top. */
const COMMON_FROM = 8;
const ALL_ROWS = PIECE_NAMES.flatMap(optionRows);
const isCommon = (row) => ALL_ROWS.filter((other) => `${other}` === `${row}`).length >= COMMON_FROM;

function commonOptions() {
  const rows = new Map(ALL_ROWS.filter(isCommon).map((row) => [`${row}`, row]));
  return `## Common options\n\nA kind below names those of these that it takes.\n\n${table([...rows.values()])}`;
}

function section(name) {
  const about = i18n._(TILE_TEXT[name].description);
  const { min, max } = placeTile({ at: [0, 0, 0], tile: name }).bounds;
  const [width, length] = [max.x - min.x, max.z - min.z];
  const size = width * length > 1 ? ` By default it is ${width} by ${length} cells.` : '';
  const rows = optionRows(name);
  const own = rows.filter((row) => !isCommon(row));
  const common = rows.filter(isCommon).map(([key]) => key);
  const takes = common.length > 0 ? ` It takes ${new Intl.ListFormat('en-GB').format(common)}.` : '';
  return [`### \`${name}\``, about + size + takes, ...(own.length > 0 ? [table(own)] : [])].join('\n\n');
}

export function tileReference() {
  const groups = [...new Set(TILE_NAMES.map((name) => TILE_KINDS[name].group))];
  const chapters = groups.flatMap((group) => [
    `## ${groupName(group)}`,
    ...TILE_NAMES.filter((name) => TILE_KINDS[name].group === group).map(section),
  ]);
  const pieces = PIECE_NAMES.filter((name) => !TILE_NAMES.includes(name)).map(section);
  return `${[INTRODUCTION, commonOptions(), ...chapters, PIECES, ...pieces].join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REFERENCE_FILE, tileReference());
