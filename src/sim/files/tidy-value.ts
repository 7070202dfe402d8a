const NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;

/** Reads quoted numbers and booleans, and writes any other word in lower case with hyphens. */
export function tidyValue(value: unknown): unknown {
  if (typeof value === 'number') return value + 0;
  if (Array.isArray(value)) return value.map(tidyValue);
  if (typeof value !== 'string') return value;
  const text = value.trim().toLowerCase();
  if (NUMERAL.test(text)) return Number(text) + 0;
  if (text === 'true' || text === 'false') return text === 'true';
  return text.replace(/[\s_]+/g, '-');
}
