// The options and value parsers that several commands share.
import { InvalidArgumentError, Option } from 'commander';

type Parser = (text: string) => number;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** An option's parser. A value that it refuses is a usage error, with exit status 2. */
export function numberFrom(min: number, max: number): Parser {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected a number from ${min} to ${max}.`);
  };
}

export function integerFrom(min: number, max: number): Parser {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON object a line');
}

export function tuningOption(): Option {
  return new Option('--tuning <preset>', 'a file exported from the tuning panel');
}
