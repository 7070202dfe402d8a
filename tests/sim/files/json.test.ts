import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readJson } from '#sim/files/json.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';

const TEXT = '{"name":"Ærø 鳥","at":[1,2]}';

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['a code fence', `\`\`\`json\n${TEXT}\n\`\`\`\n`],
  ['comments, CRLF and trailing commas', '{ // mine\r\n"name": "Ærø 鳥", /* x */ "at": [1, 2.0,],\r\n}'],
])('%s reads as the clean file does', (_, file) => {
  expect(readJson(file, 1000)).toEqual(JSON.parse(TEXT));
});

test.each([
  [' \n', 'the file is empty'],
  ['hello', 'not a Birdie file'],
  ['<!doctype html>', 'not a Birdie file'],
  ['[section]\nkey=1', 'not a Birdie file'],
  ['// a script\nlet a;', 'not a Birdie file'],
  ['{\\rtf1\\ansi', 'not a Birdie file'],
  ['x'.repeat(2 ** 20 + 1), 'not a Birdie file'],
  ['{format: 1}', 'line 1, column 2: not valid JSON'],
  ['"format": 1}', 'line 1, column 9: not valid JSON'],
  ['{\n"a": [1, 2', 'line 2, column 11: not valid JSON: the file is cut off'],
  ['{"a": 1,\n "a": 2}', 'line 2, column 2: "a" is given twice'],
  ['['.repeat(100_000), 'nested deeper than the limit of 32'],
  [' '.repeat(2 ** 20 + 1), 'larger than the limit of 1 MB'],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47), 'not a Birdie file'],
])('bad file %# is told its cause', (file, words) => {
  expect(() => readJson(file, 2 ** 20)).toThrow(words);
});

test('a file saved as Windows-1252 keeps its letters and its signs', () => {
  const file = readFileSync(new URL('../../fixtures/cases/cp1252.json', import.meta.url));
  expect(readSharedItem(file).data.name).toBe('Café Größe');
  expect(readJson(Buffer.from('["\x92\x80\x96"]', 'latin1'), 100)).toEqual(['’€–']);
});
