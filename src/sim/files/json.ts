// A JSON reader for untrusted files, which gives the line and column of a fault.
import { type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import type { Fault } from './faults.ts';
import { isRecord } from './format.ts';
import { looksLikeJson } from './link-text.ts';
import { refuse } from './problems.ts';

export const MEGABYTE = 1024 * 1024;
/** This much of a file shows its kind. */
export const OPENING_LENGTH = 4096;
const MAX_DEPTH = 32;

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
    // This is Windows' "ANSI". Without `stream`, some versions of Node read it as Latin-1, which has no ’ or €.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** A file's text, or its start, without a byte-order mark. */
export function fileText(file: string | Uint8Array, length: number = file.length): string {
  const text = typeof file === 'string' ? file.slice(0, length) : decode(file.subarray(0, length));
  return text.replace(/^(\uFEFF|ï»¿)/, '');
}

/** A large photo or video is called what it is, since no smaller one would do either. */
export function refuseSize(file: string | Uint8Array, maxBytes: number): never {
  const opening = fileText(file, OPENING_LENGTH);
  if (opening.trim() !== '' && !looksLikeJson(opening)) refuse({ code: 'not-birdie' });
  return refuse({ code: 'file-too-large', megabytes: maxBytes / MEGABYTE });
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
      // Every Birdie file is an object. One that has only lost its first brace starts with its first key.
      const isOurs = (isRecord(root[0]) || root[0] === 'format') && !text.startsWith('{\\rtf');
      if (!isOurs) refuse({ code: 'not-birdie' });
      const cutOff = open.length > 1 && offset + length >= text.length && !text.trimEnd().endsWith('}');
      if (cutOff) refuseAt(line, column, { code: 'json-cut-off' });
      refuseAt(line, column, { code: 'bad-json', error: printParseErrorCode(code) });
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  return root[0];
}

/** Removes a chat app's code fences. Their line breaks stay, so that a fault's line number is still right. */
function unfenced(text: string): string {
  if (!text.trimStart().startsWith('```')) return text;
  return text
    .replace(/```\w*/, '')
    .trimEnd()
    .replace(/```$/, '');
}

/** Reads JSON as people save it: UTF-8, UTF-16 or Windows-1252, with a byte-order mark, comments, trailing commas or a code fence. */
export function readJson(file: string | Uint8Array, maxBytes: number): unknown {
  if (file.length > maxBytes) refuseSize(file, maxBytes);
  const text = unfenced(fileText(file));
  if (text.trim() === '') refuse({ code: 'empty-file' });
  return parse(text);
}
