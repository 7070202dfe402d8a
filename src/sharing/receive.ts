import { readFile } from '#platform/storage/pick-file.ts';
import { attempt } from '#sim/files/attempt.ts';
import { MOST_REPLAY_BYTES } from '#sim/replay/format.ts';
import { type Parcel, readParcel } from '#sim/replay/parcel.ts';
import type { Arrival } from '#ui/arrivals.ts';

/** Hands what was picked, dropped or pasted to `take`, and gives the words of any FileError on the way. */
export async function receive(arrival: Arrival, take: (parcel: Parcel) => void): Promise<string | undefined> {
  const input =
    typeof arrival === 'string'
      ? arrival
      : await readFile(arrival, MOST_REPLAY_BYTES).then(
          ({ bytes }) => bytes,
          () => undefined,
        );
  if (input === undefined) return 'the file cannot be read: it may be a folder, or have moved';
  return attempt(() => take(readParcel(input))).problem;
}
