import { TILE_KINDS, TILE_NAMES, type TileName } from '#sim/golf/course/tiles/table.ts';

/** Words that a builder may try, which the tile table does not use. */
const ALSO: Readonly<Partial<Record<TileName, string>>> = {
  floor: 'lane',
  cup: 'hole flag',
  tee: 'start',
  plate: 'switch button',
  lever: 'switch',
  gate: 'door',
  portal: 'teleport',
  block: 'wall',
  mound: 'hill',
  booster: 'speed',
};

/** The kinds in whose name, group or description every word of the query starts a word. Names come first. */
export function searchKinds(query: string): TileName[] {
  const wanted = query
    .toLowerCase()
    .split(/[\s-]+/)
    .filter(Boolean);
  const has = (text: string): boolean =>
    wanted.every((word) => ` ${text.toLowerCase().replace(/[^a-z]+/g, ' ')}`.includes(` ${word}`));
  const texts = (kind: TileName): string[] => [
    kind,
    ALSO[kind] ?? '',
    `${TILE_KINDS[kind].group} ${TILE_KINDS[kind].about}`,
  ];
  const exact = TILE_NAMES.filter((kind) => kind === wanted.join('-'));
  const found = [1, 2, 3].flatMap((depth) =>
    TILE_NAMES.filter((kind) => has(texts(kind).slice(0, depth).join(' '))),
  );
  return [...new Set([...exact, ...found])];
}
