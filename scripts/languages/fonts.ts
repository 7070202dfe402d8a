// Cuts the fonts of npm packages down to the characters that a language uses.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';
import type { Typeface } from '../../src/i18n/languages.ts';
import type { PackedFont } from '../../src/i18n/pack.ts';
import { charactersIn, fontSlices } from './font-slices.ts';

interface FontFile {
  readonly path: string;
  /** Whether the file is the one to supply this character. */
  covers(character: string): boolean;
}

interface TypefaceSource {
  files(): FontFile[];
  /** For each range of CSS weights, the weight that a variable font is fixed at. That halves its size. */
  readonly weights: Readonly<Record<string, number | undefined>>;
}

const { resolve } = createRequire(import.meta.url);

/** Fredoka keeps the Latin letters, the digits and the punctuation that it has. */
function beyondFredoka(character: string): boolean {
  return !/[\0-\u017f\u2000-\u206f\u2191\u2193\u2212]/.test(character);
}

function slicesOf(name: string, wanted: RegExp, keep: (character: string) => boolean): FontFile[] {
  return fontSlices(name, wanted).map(({ path, range }) => {
    const characters = charactersIn(range);
    return { path, covers: (character) => characters.has(character) && keep(character) };
  });
}

function wholeFile(name: string, script: string): FontFile[] {
  return [
    { path: resolve(`@fontsource/${name}/files/${name}-${script}-400-normal.woff2`), covers: beyondFredoka },
  ];
}

/** Nunito is lighter than Fredoka at the same weight. */
const NUNITO_WEIGHTS = { '1 524': 620, '525 1000': 800 };

const TYPEFACES: Readonly<Record<Typeface, TypefaceSource>> = {
  // A word must not mix two faces, so this replaces all of Fredoka's letters.
  'nunito-latin': {
    files: () => slicesOf('nunito', /^latin/, (character) => /\p{L}/u.test(character)),
    weights: NUNITO_WEIGHTS,
  },
  'nunito-cyrillic': {
    files: () => slicesOf('nunito', /^cyrillic$/, beyondFredoka),
    weights: NUNITO_WEIGHTS,
  },
  // The browser thickens this one for bold text.
  'kosugi-maru': { files: () => wholeFile('kosugi-maru', 'japanese'), weights: { '400': undefined } },
  jua: { files: () => wholeFile('jua', 'korean'), weights: { '1 1000': undefined } },
  'noto-sans-sc': { files: () => slicesOf('noto-sans-sc', /\d/, beyondFredoka), weights: { '1 1000': 550 } },
};

/** The options of `subsetFont` that drop what a line of text across the page does not need. */
export const LEAN_FONT = {
  keepFeatures: ['kern'],
  // The address of the font's licence.
  preserveNameIds: [14],
  noHinting: true,
  dropTables: ['BASE', 'STAT', 'vhea', 'vmtx'],
};

/** From the first character to the last. For one between them that a font lacks, the browser tries the next font. */
function rangeOf(sorted: readonly string[]): string {
  return `U+${[sorted[0]!, sorted.at(-1)!].map((character) => character.codePointAt(0)!.toString(16)).join('-')}`;
}

export async function subsetTypeface(typeface: Typeface, text: string): Promise<PackedFont[]> {
  const { files, weights } = TYPEFACES[typeface];
  const characters = [...new Set(text)].sort();
  const fonts: PackedFont[] = [];
  for (const { path, covers } of files()) {
    const used = characters.filter(covers);
    if (used.length === 0) continue;
    for (const [weight, wght] of Object.entries(weights)) {
      const font = await subsetFont(readFileSync(path), used.join(''), {
        ...LEAN_FONT,
        targetFormat: 'woff2',
        variationAxes: wght ? { wght } : undefined,
      });
      fonts.push({ data: font.toString('base64'), weight, unicodeRange: rangeOf(used) });
    }
  }
  return fonts;
}
