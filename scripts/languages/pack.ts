// Builds the files of dist/languages/.
import { createCompiledCatalog } from '@lingui/cli/api';
import type { Messages } from '@lingui/core';
import { LANGUAGES } from '../../src/i18n/languages.ts';
import { type LanguagePack, messageKey, swapLetters } from '../../src/i18n/pack.ts';
import { type Catalogue, offeredLanguages, readCatalogue } from './catalogue.ts';
import { subsetTypeface } from './fonts.ts';

const UNITS = [
  'meter',
  'kilometer',
  'centimeter',
  'second',
  'degree',
  'meter-per-second',
  'kilometer-per-hour',
];

/** A sample of what `Intl` writes, whose characters need not be in any message. */
function formattedSample(code: string): string {
  const dates = Array.from({ length: 12 }, (_, month) => new Date(2001, month, month + 1, month * 2));
  return [
    ...dates.map((date) => date.toLocaleString(code, { dateStyle: 'full', timeStyle: 'short' })),
    ...UNITS.map((unit) => (2).toLocaleString(code, { style: 'unit', unit })),
    ...(['conjunction', 'disjunction'] as const).map((type) =>
      new Intl.ListFormat(code, { type }).format('abc'),
    ),
  ].join('');
}

function cyrillicByFrequency(text: string): string {
  const counts = new Map<string, number>();
  for (const [letter] of text.matchAll(/[\u0400-\u04ff]/g)) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!).join('');
}

/** A message that is left out shows in English, so no key may be that of any other id either. */
export function packMessages(
  english: Catalogue,
  messages: Messages,
): Omit<LanguagePack, 'formats' | 'fonts'> {
  const ids = [...english.keys()];
  let salt = 0;
  while (new Set(ids.map((id) => messageKey(id, salt))).size < ids.length) salt++;
  const kept = ids.filter((id) => Object.hasOwn(messages, id) && messages[id] !== english.get(id));
  const alphabet = cyrillicByFrequency(Object.values(messages).join(''));
  return {
    salt,
    alphabet,
    keys: kept.map((id) => messageKey(id, salt)).join(''),
    texts: kept.map((id) => swapLetters(messages[id]!, alphabet)),
  };
}

async function packLanguage(code: string): Promise<LanguagePack> {
  const catalogue = await readCatalogue(code);
  const { name, typeface } = LANGUAGES[code]!;
  const text = [name, formattedSample(code), ...catalogue.values()].join('');
  return {
    formats: code,
    ...packMessages(await readCatalogue('en'), Object.fromEntries(catalogue)),
    // Style sheets set some labels in capitals.
    fonts: typeface ? await subsetTypeface(typeface, text + text.toUpperCase() + text.toLowerCase()) : [],
  };
}

/** English with every letter accented. Greek formats expose any number, unit or date that did not go through `Intl`. */
async function packPseudo(): Promise<LanguagePack> {
  const english = await readCatalogue('en');
  const options = { namespace: 'json', pseudoLocale: 'pseudo' };
  const { source, errors } = createCompiledCatalog('pseudo', Object.fromEntries(english), options);
  if (errors.length > 0) throw new Error(errors.map(({ id, error }) => `${id}: ${error.message}`).join('\n'));
  return { formats: 'el', ...packMessages(english, JSON.parse(source).messages), fonts: [] };
}

/** The letters of the languages' own names, for the list in Settings. */
async function packNames(): Promise<LanguagePack> {
  const fonts = offeredLanguages().map((code) => {
    const { name, typeface } = LANGUAGES[code]!;
    return typeface && /\P{Script=Latin}/u.test(name[0]!) ? subsetTypeface(typeface, name) : [];
  });
  // One family's faces are tried in turn only if their weights are the same.
  const regular = (await Promise.all(fonts))
    .flat()
    .filter(({ weight }) => Number.parseInt(weight, 10) <= 400);
  return {
    formats: 'en',
    salt: 0,
    alphabet: '',
    keys: '',
    texts: [],
    fonts: regular.map((font) => ({ ...font, weight: '400' })),
  };
}

export function listPacks(): string[] {
  return [...offeredLanguages().filter((code) => code !== 'en'), 'pseudo', 'names'];
}

export async function buildPack(name: string): Promise<string> {
  if (name === 'pseudo') return JSON.stringify(await packPseudo());
  return JSON.stringify(await (name === 'names' ? packNames() : packLanguage(name)));
}
