// Tells a player what is wrong with a file or a link, and where. Import this only from code that is loaded on
// demand, to keep its sentences out of the title's download.
import { quote } from '#sim/files/english.ts';
import { type Fault, type FileFault, wordFault } from '#sim/files/faults.ts';
import type { FileError } from '#sim/files/problems.ts';
import { FAULT_SENTENCES } from './fault-sentences.ts';
import { formatNumber } from './format.ts';
import { i18n } from './i18n.ts';

/** By the hole's list that the fault is in. */
const IN_ITEM: Readonly<Record<string, (values: { hole: number; item: number; detail: string }) => string>> =
  {
    tiles: (values) => i18n._('Hole {hole, number}, tile {item, number}. {detail}', values),
    coins: (values) => i18n._('Hole {hole, number}, coin {item, number}. {detail}', values),
    greens: (values) => i18n._('Hole {hole, number}, green {item, number}. {detail}', values),
    lanes: (values) => i18n._('Hole {hole, number}, lane {item, number}. {detail}', values),
    patches: (values) => i18n._('Hole {hole, number}, patch {item, number}. {detail}', values),
    walls: (values) => i18n._('Hole {hole, number}, wall {item, number}. {detail}', values),
    pieces: (values) => i18n._('Hole {hole, number}, piece {item, number}. {detail}', values),
    scenery: (values) => i18n._('Hole {hole, number}, prop {item, number}. {detail}', values),
  };

/** What is wrong, without where. */
export function explainFault(fault: Fault): string {
  const isAbsent = 'found' in fault && fault.found === undefined && !('format' in fault);
  return wordFault(FAULT_SENTENCES, isAbsent ? { code: 'missing-field' } : fault);
}

function explainAt({ fault, location }: FileFault): string {
  const { path, line, column, hole } = location;
  const problem = explainFault(fault);
  if (line !== undefined)
    return i18n._('Line {line, number}, column {column, number}: {problem}', { line, column, problem });
  // The hole and its tile, shape or coin are named in words. What lies below them is named as the file names it.
  const inHole = hole === undefined ? 0 : path.indexOf('holes') + 2;
  const [list, item] = path.slice(inHole);
  const inItem = hole !== undefined && typeof item === 'number' ? IN_ITEM[list!] : undefined;
  const below = inHole + (inItem ? 2 : 0);
  const keys = path.slice(below).map((key) => (typeof key === 'number' ? formatNumber(key + 1) : quote(key)));
  const isPlaced = 'at' in fault && keys.length === 1;
  const isWhole = keys.length === 0 || isPlaced || ['wrong-format', 'no-tee', 'no-cup'].includes(fault.code);
  const detail = isWhole ? problem : i18n._('Field {field}: {problem}', { field: keys.join(' › '), problem });
  if (hole === undefined) return detail;
  if (inItem) return inItem({ hole: hole + 1, item: Number(item) + 1, detail });
  return i18n._('Hole {hole, number}. {detail}', { hole: hole + 1, detail });
}

/** What is wrong with a file or a link, for a player: one line for each problem. */
export function explainFileError(error: FileError): string {
  return error.faults.map(explainAt).join('\n');
}
