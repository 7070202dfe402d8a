// Reads the PO files.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formatter } from '@lingui/format-po';
import { LANGUAGES } from '../../src/i18n/languages.ts';

/** Each message's text by its id. */
export type Catalogue = ReadonlyMap<string, string>;

export const LOCALES_FOLDER = fileURLToPath(new URL('../../src/i18n/locales/', import.meta.url));

function cataloguePath(code: string): string {
  return `${LOCALES_FOLDER}${code}.po`;
}

export function offeredLanguages(): string[] {
  return Object.keys(LANGUAGES).filter((code) => existsSync(cataloguePath(code)));
}

/** Leaves out what is untranslated or marked fuzzy. The order is that of the source files, which compresses best. */
export async function readCatalogue(code: string): Promise<Catalogue> {
  const filename = cataloguePath(code);
  const entries = await formatter({ explicitIdAsDefault: true }).parse(readFileSync(filename, 'utf8'), {
    filename,
    locale: code,
    sourceLocale: 'en',
  });
  return new Map(
    Object.entries(entries)
      .filter(
        ([, { translation, obsolete, extra }]) =>
          translation && !obsolete && !extra?.flags?.includes('fuzzy'),
      )
      .sort(([, a], [, b]) => String(a.origin?.[0]).localeCompare(String(b.origin?.[0]), 'en'))
      .map(([id, { translation }]) => [id, translation]),
  );
}
