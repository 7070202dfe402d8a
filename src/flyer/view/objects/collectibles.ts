import { uniform } from 'three/tsl';
import { type Material, MathUtils, RingGeometry } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { chunksBetween } from '#flyer/view/drawn-flight.ts';
import { applyFrame, InstanceTransform } from '#flyer/view/posing.ts';
import { unlitMaterial } from '#flyer/view/unlit.ts';
import type { InstancedModel, InstanceStyle } from '#platform/model/instanced-model.ts';
import { corona } from '#shaders/flyer/marks.ts';
import { readInstance } from '#shaders/instance.ts';
import {
  BANDS,
  type Chunk,
  frame,
  type Plane,
  type Ring,
  ringCentre,
  trackPoint,
  worldAt,
} from '#sim/flyer/index.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import { bullseyeModel, PICKUP_LOOKS, ringModel } from './collectible-models.ts';
import { InstanceSet } from './instance-set.ts';

/** Metres ahead over which pickups grow from nothing. They are a few pixels across by then. */
const PICKUPS_FROM = 260;
const PICKUPS_BY = 190;
/** Metres past the plane over which a ring is still drawn. One that was taken bursts sooner. */
const PARTING = 12;
const BURST = 2.5;

const point = trackPoint();
const placed = frame();
const copy = new InstanceTransform();

/** The rings and pickups that one player has yet to take. */
export class Collectibles {
  readonly instances: InstanceSet;
  readonly #rings: InstancedModel;
  readonly #bullseyes: InstancedModel;
  /** The glow round the next ring. */
  readonly #coronas: InstancedModel;
  readonly #pickups = new Map<string, InstancedModel>();
  readonly #pulse = uniform(0);
  readonly #coronaMaterial = unlitMaterial(corona(this.#pulse));
  readonly #chunks: Chunk[] = [];

  constructor(material: Material) {
    const instances = new InstanceSet(material);
    this.instances = instances;
    this.#rings = instances.create('rings', ringModel(), 20);
    this.#bullseyes = instances.create('bullseyes', bullseyeModel(), 4);
    this.#coronaMaterial.positionNode = readInstance().place();
    // A fork has two rings to choose from.
    this.#coronas = instances.create('coronas', new RingGeometry(0.6, 1.72, 20), 2, this.#coronaMaterial);
    for (const [kind, { build, colour }] of Object.entries(PICKUP_LOOKS))
      this.#pickups.set(kind, instances.create(kind, build(colour).build(), kind === 'star' ? 48 : 6));
  }

  /** `pose` is where the plane is drawn. */
  update(context: DrawContext, plane: Plane, pose: Plane['pose']): void {
    const { flight, origin, clock } = context;
    const { sight } = context.range;
    this.instances.begin(context.cameras);
    for (const chunk of chunksBetween(this.#chunks, flight, pose.distance - PARTING, pose.distance + sight)) {
      for (const ring of chunk.rings) this.#addRing(context, plane, ring, ring.distance - pose.distance);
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
        applyFrame(copy, origin.frame(placed, point));
        const spin = 2.6 * clock + pickup.id * 0.6;
        copy.rotateY(pickup.kind === 'star' ? spin : 0.6 * Math.sin(spin));
        const size =
          (1 - MathUtils.smoothstep(ahead, PICKUPS_BY, PICKUPS_FROM)) * Math.min(1, 1 + ahead / PARTING);
        this.#pickups.get(pickup.kind)!.add(copy.frame, size * 1.2);
      }
    }
    this.instances.commit();
  }

  dispose(): void {
    this.#coronaMaterial.dispose();
  }

  #addRing(
    { flight: { tuning }, origin, range, tick, clock }: DrawContext,
    plane: Plane,
    ring: Ring,
    ahead: number,
  ): void {
    const taken = plane.takenRings.includes(ring.id);
    if (ahead < -PARTING || ahead > range.sight || (taken && (ahead < -BURST || plane.phase.name === 'over')))
      return;
    const next = ring.station === plane.nextStation;
    const radius = ring.radius * tuning.ringSize;
    const parted = Math.max(0, -ahead / BURST);
    applyFrame(copy, origin.frame(placed, ringCentre(point, ring, tick, tuning.ringSwing)));
    copy.rotateZ((ring.station % 2 === 0 ? 0.9 : -0.9) * clock);
    const look: InstanceStyle = {
      tint: flyerWorld(worldAt(ring.distance)).ringColour,
      glow: taken ? 2.5 : next ? 0.55 : 0.15,
    };
    // A missed ring shrinks away, or it would fill the picture as it passed the camera.
    this.#rings.add(copy.frame, radius * (taken ? 1 + 0.3 * parted : Math.min(1, 1 + ahead / PARTING)), look);
    if (!next) return;
    this.#bullseyes.add(copy.frame, radius * BANDS.bullseye.within);
    this.#coronas.add(copy.frame, radius);
    this.#pulse.value = (0.85 + 0.15 * Math.sin(6 * clock)) * MathUtils.smoothstep(ahead, -4, 14);
  }
}
