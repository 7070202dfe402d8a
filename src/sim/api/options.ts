import { quote } from '#sim/files/english.ts';
import { isRecord } from '#sim/files/format.ts';
import { didYouMean } from '#sim/files/nearest.ts';

const warned = new Set<string>();

function warnOnce(call: string, name: string, describe: () => string): void {
  if (warned.has(`${call} ${name}`)) return;
  warned.add(`${call} ${name}`);
  console.warn(`birdie: ${call} ignores ${describe()}`);
}

/** Names each unknown option once, however often it is passed. It is no error, since programs may pass extras. */
export function warnOfUnknown(call: string, options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) {
    warnOnce(call, '', () => `${quote(options)}: its options go in an object, as { ${known.join(', ')} }`);
    return;
  }
  for (const name in options)
    if (!known.includes(name) && options[name] !== undefined)
      warnOnce(call, name, () => `the unknown option ${quote(name)}${didYouMean(name, known)}`);
}
