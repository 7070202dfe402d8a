// Lines that are painted on the floor.
import { spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { TileContext } from './tile-context.ts';

/** `count` + 1 points of a curve, both ends included. */
export function curve(count: number, pointAt: (share: number) => Pair): Pair[] {
  return spread(count + 1, (_, i) => pointAt(i / count));
}

export function crossLine(context: TileContext, z: number, width: number, colour: number): void {
  context.line(
    curve(1, (share) => [0.9 * share - 0.45, z]),
    width,
    colour,
    {},
    0.003,
  );
}

/** A line in blocks of two colours by turns. */
export function kerb(
  context: TileContext,
  count: number,
  pointAt: (share: number) => Pair,
  width: number,
  colours: readonly number[],
): void {
  spread(count, (start, i) => {
    context.line(
      curve(2, (share) => pointAt(start + share / count)),
      width,
      colours[i % 2]!,
      {},
      0.003,
    );
  });
}
