import { type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import { quote, refuse } from './problems.ts';

export const MEGABYTE = 1024 * 1024;
const DEEPEST_NESTING = 32;

export function refuseSize(mostBytes: number): never {
  return refuse('', `the file is larger than the limit of ${mostBytes / MEGABYTE} MB`);
}

/** Windows tools save UTF-16, with or without a byte-order mark; JSON starts with ASCII, which shows it. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return refuse('', 'the file is not JSON: it is not UTF-8 or UTF-16 text');
  }
}

function place(line: number, column: number): string {
  return `line ${line + 1}, column ${column + 1}`;
}

/** Builds the value from the parser's events, to stop at the first fault and before the stack overflows. */
function parse(text: string): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';
  const put = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: unknown[] | Record<string, unknown>, line: number, column: number): void => {
    if (open.length > DEEPEST_NESTING) {
      refuse(place(line, column), `nested deeper than the limit of ${DEEPEST_NESTING} levels`);
    }
    put(container);
    open.push(container);
  };
  const visitor: JSONVisitor = {
    onObjectBegin: (_offset, _length, line, column) => begin({}, line, column),
    onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onLiteralValue: put,
    onObjectProperty(name, _offset, _length, line, column) {
      if (name === '__proto__') refuse(place(line, column), `unknown field ${quote(name)}`);
      if (Object.hasOwn(open.at(-1)!, name)) refuse(place(line, column), `${quote(name)} is given twice`);
      key = name;
    },
    onError(code, offset, length, line, column) {
      const cutOff = open.length > 1 && offset + length >= text.length && !text.trimEnd().endsWith('}');
      const words = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      refuse(place(line, column), `not valid JSON: ${cutOff ? 'the file is cut off' : words}`);
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  return root[0];
}

/** Reads JSON as people save it: UTF-8 or UTF-16, with a byte-order mark, comments or trailing commas. */
export function readJson(file: string | Uint8Array, mostBytes: number): unknown {
  if (file.length > mostBytes) refuseSize(mostBytes);
  const text = (typeof file === 'string' ? file : decode(file)).replace(/^\uFEFF/, '');
  if (text.trim() === '') refuse('', 'the file is empty');
  return parse(text);
}
