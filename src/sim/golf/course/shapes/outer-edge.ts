// Tells seams from the floor's outer edge, and links that edge into loops.
import { atan2 } from '#sim/core/trig.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { type Border, SEAM_HEIGHT, segmentOf } from './borders.ts';
import { leftOf, planDot, towards } from './curve.ts';
import { PROBE } from './overlaps.ts';
import type { ShapePlan } from './plan.ts';
import { offsetFrom } from './region.ts';

/** Where two floors part at a very fine angle, the edge may resume this far from where it stopped. */
const MAX_BREAK = 0.03;

export interface BorderLoop {
  readonly borders: readonly Border[];
  readonly closed: boolean;
}

/** Whether there is floor beyond a border, at its own height. */
export function isSeam(plan: ShapePlan, border: Border): boolean {
  const { sheet, ofTile, from, to } = border;
  if (ofTile?.from.leans) return false;
  const segment = segmentOf(border);
  const y = ofTile ? (from.y + to.y) / 2 : sheet.heightAt(...offsetFrom(segment, 0));
  return plan.floorsAt(...offsetFrom(segment, -PROBE)).some(({ y: beyond, sheet: other }) => {
    if (Math.abs(beyond - y) > SEAM_HEIGHT) return false;
    // Tiles on the grid have been joined by their own rules.
    if (ofTile) return sheet.source.list !== 'tiles' || other.source.list !== 'tiles';
    // A ramp that stands on a floor has rails from its foot.
    const standsOn = other !== sheet && other.region.contains(...offsetFrom(segment, PROBE));
    return !(
      standsOn &&
      sheet.edgeAt(...offsetFrom(segment, 0))?.isSide &&
      plan.sheets.indexOf(other) < plan.sheets.indexOf(sheet)
    );
  });
}

function leftTurn(before: Border, after: Border): number {
  const [a, b] = [before, after].map(segmentOf).map(({ from, to }) => towards(from, to));
  return atan2(planDot(leftOf(a!), b!), planDot(a!, b!));
}

/** Where floors touch at a point, each loop keeps to its own floor. */
function linksOf(borders: readonly Border[]): Map<Border, Border> {
  const starts = new Map<Vec3, Border[]>();
  for (const border of borders) starts.set(border.from, [...(starts.get(border.from) ?? []), border]);
  const links = new Map<Border, Border>();
  const unlinked = new Set(borders);
  const link = (border: Border, next: Border | undefined): void => {
    if (next && unlinked.delete(next)) links.set(border, next);
  };
  for (const border of borders) {
    const choices = starts.get(border.to)?.filter((next) => unlinked.has(next)) ?? [];
    link(border, choices.sort((a, b) => leftTurn(border, b) - leftTurn(border, a))[0]);
  }
  for (const border of borders.filter((each) => !links.has(each))) {
    const gapTo = (next: Border): number => distance(border.to, next.from);
    const near = [...unlinked].filter((next) => next !== border && gapTo(next) < MAX_BREAK);
    link(border, near.sort((a, b) => gapTo(a) - gapTo(b))[0]);
  }
  return links;
}

/** A loop is left unclosed where the edge runs onto another floor, as at the foot of a ramp that stands on one. */
export function borderLoops(borders: readonly Border[]): BorderLoop[] {
  const links = linksOf(borders);
  const followers = new Set(links.values());
  const done = new Set<Border>();
  const loops: BorderLoop[] = [];
  for (const start of [...borders.filter((border) => !followers.has(border)), ...borders]) {
    const loop: Border[] = [];
    for (let border: Border | undefined = start; border && !done.has(border); border = links.get(border)) {
      done.add(border);
      loop.push(border);
    }
    if (loop.length > 0) loops.push({ borders: loop, closed: followers.has(start) });
  }
  return loops;
}
