import { CHUNK_LENGTH } from '#sim/flyer/world/corridor.ts';
import { type Chunk, CROSSING_REACH, type FlownCourse, withinChunk } from '#sim/flyer/world/course.ts';
import type { LineOfFlight } from '#sim/flyer/world/line.ts';
import { memo } from '#sim/flyer/world/memo.ts';
import type { PickupKind } from '#sim/flyer/world/pickups.ts';
import type { Ring } from '#sim/flyer/world/rings.ts';
import type { Track } from '#sim/flyer/world/track.ts';
import type { Way } from '#sim/flyer/world/way.ts';
import type { WorldBlend } from '#sim/flyer/world/worlds.ts';
import { STATION_GAP, STRETCHES_PER_STAGE } from './layout.ts';
import { buildJourneyLining } from './lining.ts';
import { planStage, type StretchPlan } from './plan.ts';
import { JourneyRoute } from './route.ts';
import { JourneyStretch } from './stretch.ts';

/** The rest are of no use without fuel, crashes or a score. */
const CALM_PICKUPS: readonly PickupKind[] = ['star', 'magnet', 'speed'];

/** What a chunk has of some stretches. */
function contentsOf(
  index: number,
  stretches: readonly JourneyStretch[],
  calm: boolean,
): Pick<Chunk, 'rings' | 'pickups' | 'props' | 'gusts' | 'zones'> {
  const gather = <Item extends { distance: number }>(
    list: (stretch: JourneyStretch) => readonly Item[],
  ): Item[] => withinChunk(index, stretches.flatMap(list));
  const rings = gather((stretch) => stretch.rings);
  return {
    // Both ways of a fork end in the same ring.
    rings: rings.filter((ring, at) => rings.findIndex(({ id }) => id === ring.id) === at),
    pickups: gather((stretch) => stretch.pickups).filter(({ kind }) => !calm || CALM_PICKUPS.includes(kind)),
    props: gather((stretch) => stretch.props),
    gusts: gather((stretch) => stretch.gusts),
    zones: gather((stretch) => stretch.zones),
  };
}

/**
 * The endless journey of one seed. Both ways of a fork lie side by side in the same chunks, so nothing depends on
 * a pilot's choices, and two players, a ghost or a rival can each take a way of their own.
 */
export class JourneyCourse implements FlownCourse {
  readonly seed: string;
  readonly calm: boolean;
  readonly route: JourneyRoute;
  readonly track: Track;
  /** The safe line. */
  readonly line: LineOfFlight = {
    at: (out, distance, side = 1) => this.stretchAt(distance, side).safe.at(out, distance),
    ring: (station, side = 1) => this.#safeRing(station, side),
  };
  readonly section: (index: number) => JourneyStretch;
  readonly #plans: (stageAndSide: number) => StretchPlan[];

  /** A calm course has wider edges, and fewer kinds of pickup. */
  constructor(seed: string, calm = false) {
    this.calm = calm;
    this.seed = seed;
    this.route = new JourneyRoute(seed, calm);
    this.track = this.route.track;
    this.#plans = memo(8, (key) =>
      planStage(seed, this.route.stage(Math.floor(key / 2)), key % 2 === 0 ? -1 : 1),
    );
    this.section = memo(32, (index) => {
      const stretch = Math.floor(index / 2);
      const plans = this.#plans(2 * Math.floor(stretch / STRETCHES_PER_STAGE) + (index % 2));
      return new JourneyStretch(seed, this.route, plans[stretch % STRETCHES_PER_STAGE]!, index);
    });
  }

  stretchAt(distance: number, side: number): JourneyStretch {
    return this.section(this.#sectionOf(this.route.stretchIndexAt(distance), side));
  }

  sectionsOf(chunk: number): number[] {
    const first = this.route.stretchIndexAt(chunk * CHUNK_LENGTH - CROSSING_REACH);
    const last = this.route.stretchIndexAt((chunk + 1) * CHUNK_LENGTH + CROSSING_REACH);
    const sections = new Set<number>();
    for (let stretch = first; stretch <= last; stretch++)
      sections.add(this.#sectionOf(stretch, -1)).add(this.#sectionOf(stretch, 1));
    return [...sections];
  }

  buildChunk(index: number): Chunk {
    const stretches = this.sectionsOf(index).map(this.section);
    const crossings = withinChunk(
      index,
      stretches.flatMap((stretch) => stretch.crossings),
      CROSSING_REACH,
    );
    const chunk: Chunk = {
      index,
      start: index * CHUNK_LENGTH,
      bend: this.track.bend(index),
      ...contentsOf(index, stretches, this.calm),
      lining: buildJourneyLining(this.seed, this.route, index, crossings),
      crossings,
    };
    if (!stretches.some(({ plan }) => plan.forked)) return chunk;
    const only = (side: number): Chunk => ({
      ...chunk,
      ...contentsOf(
        index,
        stretches.filter(({ plan }) => !plan.forked || plan.side === side),
        this.calm,
      ),
    });
    return { ...chunk, sides: [only(-1), only(1)] };
  }

  wayAt(out: Way, distance: number, side: number): Way {
    return this.route.wayAt(out, distance, side);
  }

  blendAt(distance: number, side: number): WorldBlend {
    return this.route.blendAt(distance, side);
  }

  hourAt(distance: number): number {
    return this.route.hourAt(distance);
  }

  /** A section is one way of one stretch. A stretch that does not fork has only the even one of its two numbers. */
  #sectionOf(stretch: number, side: number): number {
    return 2 * stretch + (side >= 0 && this.route.stretchLayout(stretch).forked ? 1 : 0);
  }

  #safeRing(station: number, side: number): Ring {
    const { rings, plan } = this.stretchAt((station - 0.5) * STATION_GAP, side);
    return rings[station - plan.station - 1]!;
  }
}
