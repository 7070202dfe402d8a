// What can be wrong with a translation.
import { type CompiledMessage, compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Catalogue } from './catalogue.ts';

interface Placeholder {
  readonly name: string;
  /** Such as `number`, `plural` or `select`. Text has none. */
  readonly type?: string;
  readonly cases: readonly string[];
}

const PLURAL_TYPES: Readonly<Record<string, Intl.PluralRuleType>> = {
  plural: 'cardinal',
  selectordinal: 'ordinal',
};
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
const NUMERIC = ['number', 'plural', 'selectordinal'];

function placeholdersIn(message: CompiledMessage): Placeholder[] {
  return message.flatMap((token) => {
    if (typeof token === 'string') return [];
    const [name, type, format] = token;
    const isChoice = type === 'select' || (type !== undefined && type in PLURAL_TYPES);
    const cases = isChoice ? Object.entries(format as object).filter(([key]) => key !== 'offset') : [];
    return [
      { name, type, cases: cases.map(([key]) => key) },
      ...cases.flatMap(([, text]) => placeholdersIn(text)),
    ];
  });
}

/** Those whose value is written out, by name or as the `#` of a plural. */
function shownIn(message: CompiledMessage, plural?: string): string[] {
  return message.flatMap((token) => {
    if (typeof token === 'string') return token === '#' && plural ? [plural] : [];
    const [name, type = '', format] = token;
    if (type !== 'select' && !(type in PLURAL_TYPES)) return [name];
    return Object.values(format as object).flatMap((text) =>
      Array.isArray(text) ? shownIn(text, type === 'select' ? undefined : name) : [],
    );
  });
}

const categoriesByRule = new Map<string, string[]>();

/** Romance languages have a `many` for exact millions alone, where `other` serves. */
export function pluralCategories(code: string, type: Intl.PluralRuleType = 'cardinal'): string[] {
  const rule = `${code} ${type}`;
  if (!categoriesByRule.has(rule)) {
    const rules = new Intl.PluralRules(code, { type });
    const met = Array.from({ length: 200 }, (_, count) => rules.select(count));
    categoriesByRule.set(
      rule,
      CATEGORIES.filter((category) => met.includes(category) || category === 'other'),
    );
  }
  return categoriesByRule.get(rule)!;
}

/** A number may gain a plural, as languages differ in where they need one. */
function kindOf({ type = 'text' }: Placeholder): string {
  return NUMERIC.includes(type) ? 'a number' : type;
}

function placeholderProblems(found: Placeholder, source: readonly Placeholder[], code: string): string[] {
  const { name, type = '', cases } = found;
  const originals = source.filter((other) => other.name === name);
  if (originals.length === 0) return [`{${name}} is not in the English`];
  if (!originals.map(kindOf).includes(kindOf(found)))
    return [`{${name}} is ${kindOf(originals[0]!)} in the English, and ${kindOf(found)} here`];
  const isPlural = type in PLURAL_TYPES;
  const original = originals.find((other) => other.type === type)?.cases ?? [];
  const exact = original.filter((key) => key === '0');
  const needed = isPlural ? [...pluralCategories(code, PLURAL_TYPES[type]), ...exact] : original;
  const allowed = (key: string): boolean => needed.includes(key) || (isPlural && /^(\d+|many)$/.test(key));
  return [
    ...needed
      .filter((key) => !cases.includes(key))
      .map((key) => `{${name}, ${type}} lacks the case "${key}"`),
    ...cases.filter((key) => !allowed(key)).map((key) => `{${name}, ${type}} cannot have the case "${key}"`),
  ];
}

function tagsIn(text: string): string {
  return [...new Set(text.match(/<\/?\w+\/?>/g))].sort().join(' ') || 'none';
}

/** Empty if `translation` can stand for `english` in the language `code`. */
export function translationProblems(
  english: string,
  translation: string | undefined,
  code: string,
): string[] {
  if (!translation?.trim()) return ['it is not translated'];
  let message: CompiledMessage;
  try {
    message = compileMessageOrThrow(translation);
  } catch (error) {
    return [`it is not valid ICU: ${(error as Error).message.split('\n')[0]}`];
  }
  const original = compileMessageOrThrow(english);
  const [source, found] = [placeholdersIn(original), placeholdersIn(message)];
  const shown = shownIn(message);
  const problems = [
    ...shownIn(original).flatMap((name) => (shown.includes(name) ? [] : `{${name}} is missing`)),
    ...source.flatMap(({ name }) =>
      found.some((other) => other.name === name) ? [] : `{${name}} is missing`,
    ),
    ...found.flatMap((placeholder) => placeholderProblems(placeholder, source, code)),
  ];
  if (tagsIn(english) !== tagsIn(translation))
    problems.push(`its tags are ${tagsIn(translation)}, and the English has ${tagsIn(english)}`);
  return [...new Set(problems)];
}

/** One line for each message that is missing or wrong. */
export function catalogueProblems(english: Catalogue, catalogue: Catalogue, code: string): string[] {
  return [...english].flatMap(([id, text]) => {
    const problems = translationProblems(text, catalogue.get(id), code);
    return problems.length > 0 ? `${code}.po: "${id}": ${problems.join('; ')}.` : [];
  });
}
