import { nextUnit, seededRandom } from '#sim/core/random.ts';
import { lerp } from '#sim/core/scalar.ts';
import { keepsClear } from '#sim/flyer/world/clearance.ts';
import type { PropKindName } from '#sim/flyer/world/kinds/index.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { LEGS, type RingPosition } from '#sim/flyer/world/pieces/piece.ts';
import { difficultyAt, roomAt } from '#sim/flyer/world/progress.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import { type Ring, ringRadiusAt } from '#sim/flyer/world/rings.ts';
import { SiteBuilder } from '#sim/flyer/world/site.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { inZone, type Zone } from '#sim/flyer/world/zones.ts';
import { BOLD_CLEARANCE, dareProps, GOLD_RADIUS, possibleDares, spotUnder } from './dares.ts';
import { STATION_GAP } from './layout.ts';
import { StretchLine } from './lines.ts';
import type { StretchPlan } from './plan.ts';
import type { JourneyRoute } from './route.ts';
import { WORLD_DESIGNS } from './worlds/index.ts';
import { SLOT_ROAD } from './worlds/parts.ts';
import type { JourneyBuilder, ZoneSpec } from './worlds/world.ts';

/** Free air on every side of the safe line, and what is added to a classic piece's room. Both allow for wide wings. */
const SAFE_CLEARANCE = 3.6;
const EXTRA_ROOM = 0.8;
/** From the line to a slot's walls, at the start of a journey and at its hardest. */
const SLOT_ROOM = [4.6, 3.7] as const;
const GATE_RADIUS = 5;
/** A newcomer meets a gate before any gold ring. */
const FIRST_DARE_STATION = 10;
/** The chances that a valley has its world's first landmark, and its second. */
const LANDMARK_CHANCES = [0.14, 0.05] as const;
const LANDMARK_OFFSET = 20;
/** The least that a valley is wide, to each side, on one way of a fork and on a way alone. */
const VALLEY_HALF_WIDTH = { forked: 34, alone: 52 };
/** A station has a ring on each way, and each of those may have a gold twin. */
const RINGS_PER_STATION = 4;

/** One stretch of one way, with all that stands in it. A pure function of seed and index. */
export class JourneyStretch extends SiteBuilder implements JourneyBuilder {
  readonly plan: StretchPlan;
  readonly halfWidth: number;
  readonly wallKind: PropKindName;
  /** Its last ring is here, and its first is in the stretch before. */
  readonly rings: Ring[] = [];
  readonly zones: Zone[] = [];
  readonly safe: StretchLine;
  /** It takes the gold rings, and passes under a gate. */
  bold: StretchLine;
  readonly #route: JourneyRoute;

  constructor(seed: string, route: JourneyRoute, plan: StretchPlan, index: number) {
    const { station, role, piece, legs, gate, spots, mirror, world } = plan;
    const distanceAt = (leg: number): number => (station + leg) * STATION_GAP;
    const safe = new StretchLine(route, plan);
    // Props are built only where the way runs level and keeps its place.
    const { centre, lift, ground } = route.wayAt(blankWay(), distanceAt(1), plan.side);
    super({
      track: route.track,
      line: safe,
      world,
      index,
      random: seededRandom(seed, 'build', index),
      mirror,
      centre,
      lift,
      ground,
      distanceAt,
      roomAt: (distance) =>
        piece === SLOT_ROAD ? lerp(...SLOT_ROOM, difficultyAt(distance)) : roomAt(distance) + EXTRA_ROOM,
      allows: (prop) => this.#allows(prop),
    });
    this.plan = plan;
    this.halfWidth = VALLEY_HALF_WIDTH[plan.forked ? 'forked' : 'alone'];
    this.wallKind = WORLD_DESIGNS[world].wallKind;
    this.#route = route;
    this.safe = safe;
    const under = spots.map((spot, leg): RingPosition => (leg === gate ? spotUnder(spot, station) : spot));
    this.bold = gate === undefined ? safe : new StretchLine(route, plan, under);
    for (let leg = 1; leg <= legs; leg++) {
      const inSlot = piece === SLOT_ROAD && leg < legs;
      this.rings.push(this.#ring(safe, leg, leg === gate ? 'gate' : inSlot ? 'gold' : undefined));
    }
    if (role === 'valley') this.#buildValley();
    piece?.build(this);
    const daresAllowed = gate === undefined && station >= FIRST_DARE_STATION;
    if (daresAllowed && (role === 'valley' || (piece && piece !== SLOT_ROAD))) this.#addDare();
    if (role === 'valley' || piece) this.scatterPickups(piece ? 'tense' : 'rest');
  }

  zone({ kind, leg, length, offset, width, bottom = 0, top }: ZoneSpec): void {
    const { distanceAt, mirror, centre, lift } = this.site;
    const middle = centre + offset * mirror;
    this.zones.push({
      id: this.nextId(),
      kind,
      distance: distanceAt(leg) - length / 2,
      length,
      left: middle - width / 2,
      right: middle + width / 2,
      bottom: lift + bottom,
      top: lift + top,
      from: offset < 0 ? -mirror : mirror,
      phase: nextUnit(this.random),
    });
  }

  #ring(line: StretchLine, leg: number, kind: Ring['kind']): Ring {
    const { station: first, side, forked, legs, role } = this.plan;
    const station = first + leg;
    const { distance, offset, height } = line.at(linePoint(), station * STATION_GAP);
    // The ring that ends a fork is one ring, whichever way leads to it.
    const onRight = forked && side > 0 && !(role === 'merge' && leg === legs);
    const id = station * RINGS_PER_STATION + (onRight ? 2 : 0) + (line === this.safe ? 0 : 1);
    const radius = kind === 'gate' ? GATE_RADIUS : kind === 'gold' ? GOLD_RADIUS : ringRadiusAt(distance);
    return {
      id,
      station,
      distance,
      offset,
      height,
      radius,
      motion: 'still',
      sway: 0,
      bob: 0,
      phase: 0,
      kind,
    };
  }

  #allows(prop: Prop): boolean {
    const { track } = this.#route;
    return (
      keepsClear(track, this.safe, this.rings, prop, SAFE_CLEARANCE) &&
      (this.bold === this.safe || keepsClear(track, this.bold, [], prop, BOLD_CLEARANCE))
    );
  }

  #buildValley(): void {
    const { landmarks, valley } = WORLD_DESIGNS[this.world];
    const luck = nextUnit(this.random);
    const [rare, rarer] = LANDMARK_CHANCES;
    if (luck < rare + rarer) {
      const variant = LANDMARK_NAMES.indexOf(landmarks[luck < rare ? 0 : 1]);
      const distance = this.site.distanceAt(2);
      this.put({ kind: 'landmark', variant, distance, offset: LANDMARK_OFFSET, size: [24, 40, 24] });
    }
    valley(this);
  }

  /** Takes the first dare that the props and zones leave room for, if any does. */
  #addDare(): void {
    const hasLandmark = this.props.some(({ kind }) => kind === 'landmark');
    for (const dare of possibleDares(this.plan, this.random)) {
      // A wall on the landmark's side would hide it, and run into it.
      if (hasLandmark && dare.wall === this.plan.mirror) continue;
      const line = new StretchLine(this.#route, this.plan, dare.spots);
      const gold = dare.spots.flatMap((spot, leg) =>
        spot === this.plan.spots[leg] ? [] : this.#ring(line, leg, 'gold'),
      );
      const fits = (prop: Prop): boolean => keepsClear(this.#route.track, line, gold, prop, BOLD_CLEARANCE);
      if (this.#meetsZone(line) || !this.props.every(fits)) continue;
      this.bold = line;
      this.rings.push(...gold);
      for (const spec of dareProps(this.plan, dare)) this.put(spec);
      return;
    }
  }

  #meetsZone(line: StretchLine): boolean {
    const point = linePoint();
    const end = this.site.distanceAt(LEGS);
    return this.zones.some((zone) => {
      for (
        let distance = zone.distance;
        distance < Math.min(end, zone.distance + zone.length + 2);
        distance += 2
      )
        if (inZone(zone, line.at(point, distance), BOLD_CLEARANCE)) return true;
      return false;
    });
  }
}
