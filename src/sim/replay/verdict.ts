// The outcome of verifying a replay.

/** `score` is the simulated one, or null where the replay could not be simulated to its end. */
export type Verdict =
  | { readonly ok: true; readonly score: number }
  | { readonly ok: false; readonly score: number | null; readonly reason: string };

/** How a replay's claim differs from what its commands give. */
export type Mismatch =
  | { readonly code: 'unknown-rules'; readonly version: number; readonly latest: number }
  | { readonly code: 'checksum'; readonly seconds: number }
  | { readonly code: 'score'; readonly claimed: number; readonly actual: number }
  | { readonly code: 'ends-sooner' | 'ends' | 'does-not-end' | 'hash' | 'checksums-missing' | 'path' };

/** The English for the command line and the API. The browser has its own words, in the catalogue. */
export function describeMismatch(mismatch: Mismatch): string {
  switch (mismatch.code) {
    case 'unknown-rules':
      return `the rules changed: it was made under version ${mismatch.version}, and these are version ${mismatch.latest}`;
    case 'checksum':
      return `the play departs from its checksums by ${mismatch.seconds} s`;
    case 'score':
      return `it claims a score of ${mismatch.claimed}, but gives ${mismatch.actual}`;
    case 'ends-sooner':
      return 'the play ends sooner than it claims';
    case 'ends':
      return 'the play ends, against its claim';
    case 'does-not-end':
      return 'the play does not end, against its claim';
    case 'hash':
      return 'the final state differs from the recorded one';
    case 'checksums-missing':
      return 'its checksums are incomplete';
    case 'path':
      return 'its path is not the one that the commands give';
  }
}
