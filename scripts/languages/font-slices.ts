// Fontsource splits a font into files by ranges of code points.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export interface FontSlice {
  /** Such as `latin-ext` or `104`. */
  readonly name: string;
  readonly path: string;
  /** Such as `U+4e00-4e01,U+4e03`. */
  readonly range: string;
}

const { resolve } = createRequire(import.meta.url);

/** The slices whose names match. `weight` is a fixed one, or else the font is the variable one. */
export function fontSlices(font: string, wanted: RegExp, weight?: number): FontSlice[] {
  const folder = `@fontsource${weight ? '' : '-variable'}/${font}`;
  const ranges: Record<string, string> = JSON.parse(readFileSync(resolve(`${folder}/unicode.json`), 'utf8'));
  return Object.entries(ranges)
    .map(([name, range]) => ({ name: name.replace(/[[\]]/g, ''), range }))
    .filter(({ name }) => wanted.test(name))
    .map((slice) => ({
      ...slice,
      path: resolve(`${folder}/files/${font}-${slice.name}-${weight ?? 'wght'}-normal.woff2`),
    }));
}

export function charactersIn(range: string): Set<string> {
  const characters = new Set<string>();
  for (const [, first, last = first] of range.matchAll(/U\+([\da-f]+)(?:-([\da-f]+))?/gi))
    for (let code = Number.parseInt(first!, 16); code <= Number.parseInt(last!, 16); code++)
      characters.add(String.fromCodePoint(code));
  return characters;
}
