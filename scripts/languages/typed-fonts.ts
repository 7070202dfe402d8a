// Builds dist/languages/typed/: for each script that a name may be typed in, a style sheet and its font's slices.
import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import type { TYPED_SCRIPTS } from '../../src/i18n/typed-scripts.ts';
import { charactersIn, fontSlices } from './font-slices.ts';
import { LEAN_FONT } from './fonts.ts';

interface TypedFace {
  readonly data: Buffer;
  readonly format: 'woff' | 'woff2';
  readonly range: string;
}

const HANGUL = 'U+3131-318E,U+AC00-D7A3';
const HAN_AND_KANA = 'U+3000-312F,U+3400-9FFF,U+F900-FAFF,U+FF00-FFEF,U+20000-2FFFF';

/** These are small, and their letters may join, so they stay as they are. */
function wholeFaces(font: string, wanted: RegExp, weight = 500): TypedFace[] {
  return fontSlices(font, wanted, weight).map(({ path, range }) => ({
    data: readFileSync(path),
    format: 'woff2',
    range,
  }));
}

/** Each font adds only what those before it lack, at one weight. WOFF2 would be too slow to build. */
async function mergedFaces(wanted: string, fonts: readonly string[]): Promise<TypedFace[]> {
  const missing = charactersIn(wanted);
  const faces: TypedFace[] = [];
  for (const { path, range } of fonts.flatMap((font) => fontSlices(font, /\d/))) {
    const added = [...charactersIn(range)].filter((character) => missing.delete(character));
    if (added.length === 0) continue;
    const options = { ...LEAN_FONT, targetFormat: 'woff', variationAxes: { wght: 550 } } as const;
    faces.push({
      data: await subsetFont(readFileSync(path), added.join(''), options),
      format: 'woff',
      range: added.map((character) => `U+${character.codePointAt(0)!.toString(16)}`).join(),
    });
  }
  return faces;
}

const FACES: Readonly<Record<keyof typeof TYPED_SCRIPTS, () => TypedFace[] | Promise<TypedFace[]>>> = {
  latin: () => wholeFaces('noto-sans', /latin-ext|vietnamese/),
  greek: () => wholeFaces('noto-sans', /greek/),
  cyrillic: () => wholeFaces('noto-sans', /cyrillic/),
  hebrew: () => wholeFaces('noto-sans-hebrew', /hebrew/),
  arabic: () => wholeFaces('noto-sans-arabic', /arabic/),
  devanagari: () => wholeFaces('noto-sans', /devanagari/),
  bengali: () => wholeFaces('noto-sans-bengali', /bengali/),
  tamil: () => wholeFaces('noto-sans-tamil', /tamil/),
  thai: () => wholeFaces('noto-sans-thai', /thai/),
  hangul: () => mergedFaces(HANGUL, ['noto-sans-kr']),
  han: () => mergedFaces(HAN_AND_KANA, ['noto-sans-sc', 'noto-sans-jp', 'noto-sans-tc']),
  // The coloured font is eight times the size.
  emoji: () => wholeFaces('noto-emoji', /\d/),
};

/** Each file's content, by its name. */
export async function buildTypedFonts(): Promise<Map<string, string | Buffer>> {
  const files = new Map<string, string | Buffer>();
  for (const [script, facesOf] of Object.entries(FACES)) {
    let sheet = '';
    for (const [at, { data, format, range }] of (await facesOf()).entries()) {
      const name = `${script}-${at}.${format}`;
      files.set(name, data);
      sheet += `@font-face{font-family:birdie-typed;font-weight:1 1000;font-display:swap;src:url(${name});unicode-range:${range}}\n`;
    }
    files.set(`${script}.css`, sheet);
  }
  return files;
}
