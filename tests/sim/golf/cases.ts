import { readFileSync } from 'node:fs';

export const caseText = (name) =>
  readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url), 'utf8');

export const caseHole = (name) => JSON.parse(caseText(`${name}.json`)).holes[0];
