import { Group, type Material, MathUtils, Object3D } from 'three/webgpu';
import {
  BANDS,
  type Chunk,
  frame,
  type PickupKind,
  type Plane,
  type Ring,
  ringCentre,
  trackPoint,
  type World,
  worldAt,
} from '../../../../sim/flyer/index.ts';
import { Herd, type Look } from '../herd.ts';
import type { Moment } from '../moment.ts';
import { standIn } from '../stand-in.ts';
import { chunksBetween, SIGHT } from '../watched.ts';
import { bullseyeModel, PICKUP_LOOKS, ringModel } from './prize-models.ts';

/** Each stands out from its world. */
export const RING_COLOURS: Record<World, number> = { city: 0xf01840, canyon: 0x00a8f0, coast: 0xff2f8a };
/** Metres ahead over which pickups grow from nothing. They are a few pixels across by then. */
const PICKUPS_FROM = 260;
const PICKUPS_BY = 190;
/** Metres past the plane over which a ring swells if it was taken, or shrinks if it was missed, and is gone. */
const PARTING = 8;

const point = trackPoint();
const placed = frame();
const poser = new Object3D();
const posed = { position: poser.position, rotation: poser.quaternion };

/** The rings and pickups that one player has yet to take. */
export class Prizes {
  readonly group = new Group();
  readonly #rings: Herd;
  readonly #bullseyes: Herd;
  readonly #pickups = new Map<PickupKind, Herd>();
  readonly #chunks: Chunk[] = [];

  constructor(material: Material) {
    this.#rings = new Herd('rings', ringModel(), material, 20);
    this.#bullseyes = new Herd('bullseyes', bullseyeModel(), material, 4);
    for (const [kind, { build, colour }] of Object.entries(PICKUP_LOOKS))
      this.#pickups.set(
        kind as PickupKind,
        new Herd(kind, build(colour).build(), material, kind === 'star' ? 48 : 6),
      );
    this.group.add(...this.#herds.map(({ mesh }) => mesh));
  }

  /** `pose` is where the plane is drawn. */
  update(moment: Moment, plane: Plane, pose: Plane['pose']): void {
    const { flight, origin, clock } = moment;
    for (const chunk of chunksBetween(this.#chunks, flight, pose.distance - PARTING, pose.distance + SIGHT)) {
      for (const ring of chunk.rings) this.#addRing(moment, plane, ring, ring.distance - pose.distance);
      for (const pickup of chunk.pickups) {
        const ahead = pickup.distance - pose.distance;
        if (ahead < -PARTING || ahead > PICKUPS_FROM || plane.takenPickups.includes(pickup.id)) continue;
        Object.assign(point, pickup).height += 0.15 * Math.sin(3 * clock + pickup.id);
        const reach = Math.hypot(point.offset - pose.offset, point.height - pose.height);
        if (plane.timers.magnet > 0 && reach < flight.tuning.magnetReach) {
          const pull =
            1 - MathUtils.smoothstep(ahead, flight.tuning.magnetReach, 3 * flight.tuning.magnetReach);
          point.offset = MathUtils.lerp(point.offset, pose.offset, pull);
          point.height = MathUtils.lerp(point.height, pose.height, pull);
        }
        standIn(poser, origin.frame(placed, point));
        const spin = 2.6 * clock + pickup.id * 0.6;
        poser.rotateY(pickup.kind === 'star' ? spin : 0.6 * Math.sin(spin));
        const size =
          (1 - MathUtils.smoothstep(ahead, PICKUPS_BY, PICKUPS_FROM)) * Math.min(1, 1 + ahead / PARTING);
        this.#pickups.get(pickup.kind)!.add(posed, size * 1.2);
      }
    }
    for (const herd of this.#herds) herd.show();
  }

  get #herds(): Herd[] {
    return [this.#rings, this.#bullseyes, ...this.#pickups.values()];
  }

  #addRing(
    { flight: { tuning }, origin, tick, clock }: Moment,
    plane: Plane,
    ring: Ring,
    ahead: number,
  ): void {
    const taken = plane.takenRings.includes(ring.id);
    if (ahead < -PARTING || ahead > SIGHT || (taken && plane.phase.name === 'over')) return;
    const next = ring.station === plane.nextStation;
    const radius = ring.radius * tuning.ringSize;
    const parted = Math.max(0, -ahead / PARTING);
    standIn(poser, origin.frame(placed, ringCentre(point, ring, tick, tuning.ringSwing)));
    poser.rotateZ((ring.station % 2 === 0 ? 0.9 : -0.9) * clock);
    const look: Look = {
      tint: RING_COLOURS[worldAt(ring.distance)],
      glow: taken ? 2.5 : next ? 0.75 + 0.2 * Math.sin(6 * clock) : 0.2,
    };
    this.#rings.add(posed, radius * (taken ? 1 + 1.2 * parted : 1), look);
    if (next) this.#bullseyes.add(posed, radius * BANDS.bullseye.within);
  }
}
