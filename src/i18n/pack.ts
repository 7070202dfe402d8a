// A language as it is downloaded: one JSON file with its messages and fonts. scripts/languages/ builds it.
import type { Messages } from '@lingui/core';

export interface PackedFont {
  /** WOFF2, in base64. */
  readonly data: string;
  readonly weight: string;
  readonly unicodeRange: string;
}

export interface LanguagePack {
  /** The locale that `Intl` formats numbers, dates and plurals in. */
  readonly formats: string;
  /** Chosen so that no two messages share a key. */
  readonly salt: number;
  /** The key of each text, end to end. The English ids would take nearly three times the bytes. */
  readonly keys: string;
  readonly texts: readonly Messages[string][];
  /** The letters that `texts` has swapped with the Latin ones. */
  readonly alphabet: string;
  readonly fonts: readonly PackedFont[];
}

/** A 24-bit FNV-1a hash of a message's id, as four base64 characters. */
export function messageKey(id: string, salt: number): string {
  let hash = 0x811c9dc5 ^ salt;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return btoa(String.fromCharCode(hash >>> 24, (hash >>> 16) & 255, ((hash >>> 8) ^ hash) & 255));
}

const LATIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Doing it twice undoes it. Cyrillic in one byte a letter, in place of two, is an eighth smaller after gzip. */
export function swapLetters(text: Messages[string], alphabet: string): Messages[string] {
  if (typeof text !== 'string' || !alphabet) return text;
  const swapped = alphabet.slice(0, LATIN.length);
  return text.replace(
    /./g,
    (letter) => LATIN[swapped.indexOf(letter)] ?? swapped[LATIN.indexOf(letter)] ?? letter,
  );
}

/** The messages by id, as Lingui wants them. Each is found by its key when it is first asked for. */
export function unpackMessages({ salt, keys, texts, alphabet }: LanguagePack): Messages {
  const byKey = new Map(
    texts.map((text, index) => [keys.slice(index * 4, index * 4 + 4), swapLetters(text, alphabet)]),
  );
  const byId = new Map<string, Messages[string] | undefined>();
  const get = (_: Messages, id: string): Messages[string] | undefined => {
    if (!byId.has(id)) byId.set(id, byKey.get(messageKey(id, salt)));
    return byId.get(id);
  };
  return new Proxy({}, { get });
}
