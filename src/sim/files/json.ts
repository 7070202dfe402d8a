// A JSON reader for untrusted files, which gives the line and column of a fault.
import { type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import type { Fault } from './faults.ts';
import { refuse } from './problems.ts';

export const MEGABYTE = 1024 * 1024;
const MAX_DEPTH = 32;

export function refuseSize(maxBytes: number): never {
  return refuse({ code: 'file-too-large', megabytes: maxBytes / MEGABYTE });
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
    return refuse({ code: 'not-text' });
  }
}

/** The parser counts lines and columns from 0. */
function refuseAt(line: number, column: number, fault: Fault): never {
  return refuse(fault, { line: line + 1, column: column + 1 });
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
    if (open.length > MAX_DEPTH) refuseAt(line, column, { code: 'too-deep', limit: MAX_DEPTH });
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
      if (name === '__proto__') refuseAt(line, column, { code: 'forbidden-key', key: name });
      if (Object.hasOwn(open.at(-1)!, name)) refuseAt(line, column, { code: 'repeated-key', key: name });
      key = name;
    },
    onError(code, offset, length, line, column) {
      const cutOff = open.length > 1 && offset + length >= text.length && !text.trimEnd().endsWith('}');
      if (cutOff) refuseAt(line, column, { code: 'json-cut-off' });
      refuseAt(line, column, { code: 'bad-json', error: printParseErrorCode(code) });
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  return root[0];
}

/** Reads JSON as people save it: UTF-8 or UTF-16, with a byte-order mark, comments or trailing commas. */
export function readJson(file: string | Uint8Array, maxBytes: number): unknown {
  if (file.length > maxBytes) refuseSize(maxBytes);
  const text = (typeof file === 'string' ? file : decode(file)).replace(/^\uFEFF/, '');
  if (text.trim() === '') refuse({ code: 'empty-file' });
  return parse(text);
}
