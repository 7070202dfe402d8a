/** `score` is the simulated one, or null where the replay could not be simulated to its end. */
export type Verdict =
  | { readonly ok: true; readonly score: number }
  | { readonly ok: false; readonly score: number | null; readonly reason: string };
