import { explainFileError } from '#i18n/file-errors.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { readFile } from '#platform/storage/pick-file.ts';
import { attempt } from '#sim/files/attempt.ts';
import { MAX_REPLAY_BYTES } from '#sim/replay/format.ts';
import { readSharedItem, type SharedItem } from '#sim/replay/shared-item.ts';
import type { Incoming } from '#ui/drop-and-paste.ts';

/** A file's bytes, or the text itself. Nothing, if the file cannot be read. */
export async function contentOf(
  incoming: Incoming,
  maxBytes: number,
): Promise<string | Uint8Array | undefined> {
  if (typeof incoming === 'string') return incoming;
  return readFile(incoming, maxBytes).then(
    ({ bytes }) => bytes,
    () => undefined,
  );
}

/** Hands what was picked, dropped or pasted to `take`, and gives the words of any FileError on the way. */
export async function receive(
  incoming: Incoming,
  take: (item: SharedItem) => void,
): Promise<LazyText | undefined> {
  const input = await contentOf(incoming, MAX_REPLAY_BYTES);
  if (input === undefined) return () => i18n._('The file cannot be read. It may be a folder, or have moved.');
  const { error } = attempt(() => take(readSharedItem(input)));
  return error && (() => explainFileError(error));
}
