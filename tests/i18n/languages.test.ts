import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { expect, test } from 'vitest';
import { matchesQuery } from '#editor/piece-search.ts';
import { LANGUAGES } from '#i18n/languages.ts';
import { matchLanguage } from '#i18n/match.ts';
import { messageKey, unpackMessages } from '#i18n/pack.ts';
import { catalogueProblems, pluralCategories, translationProblems } from '../../scripts/languages/check.ts';
import { packMessages } from '../../scripts/languages/pack.ts';

const HOLES = '{n, plural, one {# hole} other {# holes}}';

test.each([
  [['de-AT', 'en'], 'de'],
  [['nl', 'fr-CA', 'en'], 'fr'],
  [['en-US', 'de'], 'en'],
  [['pt-PT'], 'pt-BR'],
  [['PT_br'], 'pt-BR'],
  [['zh-Hans-SG'], 'zh-CN'],
  [['', 'constructor', 'tlh'], undefined],
])('a browser that asks for %j gets %s', (wishes, code) => {
  expect(matchLanguage(wishes, Object.keys(LANGUAGES))).toBe(code);
});

test.each([
  ['de', 'Play', '', 'it is not translated'],
  ['de', 'Hi {name}', 'Hallo {name', 'it is not valid ICU'],
  ['de', 'Hi {name}', 'Hallo {Name}', '{Name} is not in the English'],
  ['fr', 'The {piece}', "L'{piece} d'ici", '{piece} is missing'],
  ['de', 'Par {par, number}', 'Par {par}', '{par} is a number in the English, and text here'],
  ['de', 'Total <score/>', 'Summe <punkte/>', 'its tags are <punkte/>, and the English has <score/>'],
  ['de', HOLES, '{n, plural, one {Bahn} other {Bahnen}}', '{n} is missing'],
  ['ru', HOLES, '{n, plural, one {# лунка} many {# лунок} other {# лунки}}', 'lacks the case "few"'],
  ['ja', HOLES, '{n, plural, one {#ホール} other {#ホール}}', 'cannot have the case "one"'],
  ['de', '{a, select, up {Up} other {Down}}', '{a, select, auf {Auf} other {Ab}}', 'lacks the case "up"'],
])('in %s, %j cannot become %j', (code, english, translation, problem) => {
  expect(translationProblems(english, translation, code).join()).toContain(problem);
});

test.each([
  ['fr', HOLES, '{n, plural, one {# trou} other {# trous}}'],
  ['ja', HOLES, '{n, plural, other {#ホール}}'],
  [
    'pl',
    '{n, number} left',
    '{n, plural, =0 {nic} one {# rzut} few {# rzuty} many {# rzutów} other {# rzutu}}',
  ],
  ['de', '<a/> beats {b}', '{b} verliert gegen <a/>'],
])('in %s, %j can become %j', (code, english, translation) => {
  expect(translationProblems(english, translation, code)).toEqual([]);
});

test('a plural needs the categories that its language has for small numbers', () => {
  expect(['fr', 'pl', 'ko'].map((code) => pluralCategories(code).join())).toEqual([
    'one,other',
    'one,few,many,other',
    'other',
  ]);
});

test('a catalogue’s problem names the file and the message', () => {
  const english = new Map([
    ['Play', 'Play'],
    ['roll.plane', 'Roll'],
  ]);
  expect(catalogueProblems(english, new Map([['Play', 'Spielen']]), 'de')).toEqual([
    'de.po: "roll.plane": it is not translated.',
  ]);
});

test('a pack keeps apart two ids whose first hashes are equal, and leaves the untranslated in English', () => {
  const idsByKey = new Map();
  let id = 'a';
  for (let count = 0; !idsByKey.has(messageKey(id, 0)); id = `Message ${count++}`)
    idsByKey.set(messageKey(id, 0), id);
  const twin = idsByKey.get(messageKey(id, 0));
  const english = new Map([id, twin, HOLES].map((text) => [text, text]));
  const pack = packMessages(english, { [id]: 'Eins', [HOLES]: '{n, plural, one {# Bahn} other {# Bahnen}}' });
  const german = setupI18n().setMessagesCompiler(compileMessage);
  german.loadAndActivate({ locale: 'de', messages: unpackMessages(pack) });
  expect([german._(id), german._(twin), german._(HOLES, { n: 1200 })]).toEqual([
    'Eins',
    twin,
    '1.200 Bahnen',
  ]);
});

test('the editor’s search finds a word inside text that has no spaces', () => {
  expect([matchesQuery('大きな風車小屋', '風車'), matchesQuery('Windmill', 'mill')]).toEqual([true, false]);
});

test('a pack gives back text in both Cyrillic and Latin letters as it was', () => {
  const pangram = 'Съешь же ещё этих мягких французских булок, да выпей чаю';
  for (const text of ['Да, {name}', `${pangram}\n${pangram.toUpperCase()} Birdie {xyzXYZ} 😀`]) {
    const pack = packMessages(new Map([['Id', 'Id']]), { Id: text });
    expect(pack.texts).not.toEqual([text]);
    expect(unpackMessages(pack).Id).toBe(text);
  }
});
