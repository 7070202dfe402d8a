// Fails if a catalogue lacks a message or would show one wrongly.
import { readdirSync } from 'node:fs';
import { LANGUAGES } from '../src/i18n/languages.ts';
import { LOCALES_FOLDER, offeredLanguages, readCatalogue } from './languages/catalogue.ts';
import { catalogueProblems } from './languages/check.ts';

const english = await readCatalogue('en');
const problems = readdirSync(LOCALES_FOLDER)
  .filter((file) => file.endsWith('.po') && !(file.slice(0, -'.po'.length) in LANGUAGES))
  .map((file) => `${file}: it has no row in src/i18n/languages.ts.`);
for (const code of offeredLanguages())
  problems.push(...catalogueProblems(english, await readCatalogue(code), code));
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
