import { readdirSync } from 'node:fs';
import { defineConfig } from '@lingui/cli';
import { formatter } from '@lingui/format-po';

// Line numbers would change the catalogue with every edit of the source.
const po = formatter({ lineNumbers: false, explicitIdAsDefault: true });

/** An id such as `roll.plane` is not the English text, so a comment gives that to the translator. */
function withEnglish([id, entry]) {
  const comments = [...new Set(entry.comments)].filter((comment) => !comment.startsWith('English: '));
  if (entry.message && entry.message !== id) comments.unshift(`English: ${entry.message}`);
  return [id, { ...entry, comments }];
}

export default defineConfig({
  sourceLocale: 'en',
  locales: readdirSync('src/i18n/locales').flatMap((file) => /^(.+)\.po$/.exec(file)?.[1] ?? []),
  catalogs: [
    { path: '<rootDir>/src/i18n/locales/{locale}', include: ['<rootDir>/src'], exclude: ['**/*.d.ts'] },
  ],
  format: {
    ...po,
    serialize: (catalogue, context) =>
      po.serialize(Object.fromEntries(Object.entries(catalogue).map(withEnglish)), context),
  },
  orderBy: 'messageId',
});
