// Greens as sheets. Those that lie in one plane and touch become one.
import type { Green, Outline } from '#sim/golf/course/course.ts';
import { outlineFacets } from './curve.ts';
import { GreenRelief } from './green-relief.ts';
import { differenceOf, unionOf } from './polygons.ts';
import {
  areaOf,
  boxesMeet,
  boxOf,
  type Contour,
  crossing,
  type Region,
  regionOf,
  SegmentFinder,
} from './region.ts';
import { type DrawnEdge, Sheet, WIDEST_BLEND } from './sheet.ts';

const TOUCHING = 0.001;

interface DrawnGreen {
  readonly green: Green;
  readonly index: number;
  readonly rings: readonly Contour[];
  readonly region: Region;
  readonly finder: SegmentFinder;
  readonly edges: readonly DrawnEdge[];
}

/** A line that overshoots where it closes, or where it turns, makes a loop of at most this share of its area. */
export const STRAY_LOOP = 0.02;

/** Without any stray loop. */
export function areaWithin(outline: Outline): Contour[] {
  const rings = unionOf([outlineFacets(outline).map(({ from }) => from)]);
  const areas = rings.map(areaOf);
  const least = STRAY_LOOP * Math.max(...areas);
  return rings.filter((_, i) => areas[i]! < 0 || areas[i]! > least);
}

function edgesOf(outline: Outline & Pick<Green, 'open'>): DrawnEdge[] {
  const { open = false } = outline;
  const listed = new Set(typeof open === 'boolean' ? [] : open);
  return outlineFacets(outline).map((facet) => ({
    ...facet,
    isOpen: open === true || listed.has(facet.edge),
  }));
}

function drawn(green: Green, index: number): DrawnGreen {
  const { islands = [] } = green;
  const rings = differenceOf(areaWithin(green), islands.flatMap(areaWithin));
  const region = regionOf(rings);
  const edges = [green, ...islands].flatMap(edgesOf);
  return { green, index, rings, region, finder: new SegmentFinder(region.edges, TOUCHING), edges };
}

function planeOf({ y = 0, slope = [0, 0] }: Green): string {
  return `${y} ${slope}`;
}

function touch(a: DrawnGreen, b: DrawnGreen): boolean {
  const reaches = ({ region }: DrawnGreen, other: DrawnGreen): boolean =>
    region.edges.some(({ from }) => other.region.contains(...from) || other.finder.nearest(...from));
  return (
    boxesMeet(a.region.box, b.region.box) &&
    (reaches(a, b) ||
      reaches(b, a) ||
      a.region.edges.some((edge) => b.region.edges.some((other) => crossing(edge, other))))
  );
}

function sheetOf(group: readonly DrawnGreen[]): Sheet {
  const { green, index } = group[0]!;
  const rings = unionOf(group.flatMap((each) => each.rings));
  const relief = new GreenRelief(
    group.map((each) => each.green),
    boxOf(rings.flat(), WIDEST_BLEND),
  );
  const edges = group.flatMap((each) => each.edges);
  const surface = green.surface ?? 'green';
  const sheet = new Sheet({ list: 'greens', index, rings, relief, surface, edges, peaks: relief.peaks });
  const firstOther = group.findIndex((each) => (each.green.surface ?? 'green') !== surface);
  for (const each of firstOther < 0 ? [] : group.slice(firstOther))
    sheet.paints.push({ rings: each.rings, region: each.region, surface: each.green.surface ?? 'green' });
  return sheet;
}

export function greenSheets(greens: readonly Green[]): Sheet[] {
  let groups: DrawnGreen[][] = [];
  for (const next of greens.map(drawn)) {
    if (next.rings.length === 0) continue;
    const joined = groups.filter(
      (group) => planeOf(group[0]!.green) === planeOf(next.green) && group.some((each) => touch(each, next)),
    );
    const merged = [...joined.flat(), next].sort((a, b) => a.index - b.index);
    groups = [...groups.filter((group) => !joined.includes(group)), merged];
  }
  return groups.sort((a, b) => a[0]!.index - b[0]!.index).map(sheetOf);
}
