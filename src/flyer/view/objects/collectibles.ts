import { type BufferGeometry, type Material, MathUtils, RingGeometry } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { chunksBetween } from '#flyer/view/drawn-flight.ts';
import type { MergedCopies } from '#flyer/view/merged-copies.ts';
import { applyFrame, InstanceTransform } from '#flyer/view/posing.ts';
import { MarkMesh } from '#flyer/view/unlit.ts';
import type { InstancedModel, InstanceStyle } from '#platform/model/instanced-model.ts';
import { BANDS, type Chunk, frame, type Plane, type Ring, ringCentre, trackPoint } from '#sim/flyer/index.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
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
const way = blankWay();
const copy = new InstanceTransform();

/** A ring's size as it passes a plane. One that is missed shrinks away, or it would fill the picture at the camera. */
export function partingScale(plane: Plane, ring: Ring, ahead: number): number {
  if (!plane.takenRings.includes(ring.id)) return MathUtils.clamp(1 + ahead / PARTING, 0, 1);
  return ahead < -BURST || plane.phase.name === 'over' ? 0 : 1 + 0.3 * Math.max(0, -ahead / BURST);
}

/** The rings and pickups that one player has yet to take. */
export class Collectibles {
  readonly instances: InstanceSet;
  readonly #rings: InstancedModel;
  readonly #tokens: MergedCopies;
  readonly #bullseye = bullseyeModel();
  /** The glow round the next ring. A fork has two rings to choose from. */
  readonly #coronas = [0, 1].map(() => new MarkMesh('corona', new RingGeometry(0.6, 1.72, 20)));
  readonly #pickups = new Map<string, BufferGeometry>();
  readonly #chunks: Chunk[] = [];

  constructor(material: Material, tokens: MergedCopies) {
    const instances = new InstanceSet(material);
    this.instances = instances;
    this.#rings = instances.create('rings', ringModel(), 28);
    this.#tokens = tokens;
    instances.group.add(...this.#coronas);
    for (const [kind, { build, colour }] of Object.entries(PICKUP_LOOKS))
      this.#pickups.set(kind, build(colour).build());
  }

  /** `pose` is where the plane is drawn. */
  update(context: DrawContext, plane: Plane, pose: Plane['pose']): void {
    const { flight, origin, clock } = context;
    const { sight } = context.range;
    this.instances.begin(context.cameras);
    for (const corona of this.#coronas) corona.visible = false;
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
        this.#tokens.add(this.#pickups.get(pickup.kind)!, copy.frame, size * 1.2);
      }
    }
    this.instances.commit();
  }

  dispose(): void {
    for (const { material } of this.#coronas) material.dispose();
  }

  #addRing(
    { flight: { tuning, course }, origin, range, tick, clock }: DrawContext,
    plane: Plane,
    ring: Ring,
    ahead: number,
  ): void {
    const taken = plane.takenRings.includes(ring.id);
    const scale = partingScale(plane, ring, ahead);
    // A journey draws its own gates, but without a score a gate is a ring like any other.
    if (scale === 0 || ahead > range.sight || (ring.kind === 'gate' && !isCalm(plane))) return;
    const { world, centre } = course.wayAt(way, ring.distance, ring.offset);
    const onOtherWay = centre * course.wayAt(way, plane.pose.distance, plane.pose.offset).centre < 0;
    const next = ring.station === plane.nextStation && !onOtherWay;
    const radius = ring.radius * tuning.ringSize;
    applyFrame(copy, origin.frame(placed, ringCentre(point, ring, tick, tuning.ringSwing)));
    copy.rotateZ((ring.station % 2 === 0 ? 0.9 : -0.9) * clock);
    const look: InstanceStyle = {
      tint: flyerWorld(world).ringColour,
      glow: taken ? 2.5 : next ? 0.55 : 0.15,
    };
    if (ring.kind !== 'gold') this.#rings.add(copy.frame, radius * scale, look);
    if (!next) return;
    this.#tokens.add(this.#bullseye, copy.frame, radius * BANDS.bullseye.within);
    const corona = this.#coronas.find(({ visible }) => !visible);
    if (!corona) return;
    applyFrame(corona, copy.frame);
    corona.scale.setScalar(radius);
    corona.visible = true;
    corona.strength = (0.85 + 0.15 * Math.sin(6 * clock)) * MathUtils.smoothstep(ahead, -4, 14);
  }
}
