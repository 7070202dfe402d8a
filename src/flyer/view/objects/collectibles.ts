import { uniform } from 'three/tsl';
import { Group, InstancedMesh, type Material, MathUtils, RingGeometry } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { Herd, type Look } from '#flyer/view/herd.ts';
import { applyFrame, Poser } from '#flyer/view/posing.ts';
import { unlitMaterial } from '#flyer/view/unlit.ts';
import { chunksBetween } from '#flyer/view/watched.ts';
import { corona } from '#shaders/flyer/marks.ts';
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
} from '#sim/flyer/index.ts';
import { bullseyeModel, PICKUP_LOOKS, ringModel } from './collectible-models.ts';

/** Each stands out from its world. */
export const RING_COLOURS: Record<World, number> = { city: 0xe0002a, canyon: 0x0066e0, coast: 0xf01878 };
/** Metres ahead over which pickups grow from nothing. They are a few pixels across by then. */
const PICKUPS_FROM = 260;
const PICKUPS_BY = 190;
/** Metres past the plane over which a ring is still drawn. One that was taken bursts sooner. */
const PARTING = 12;
const BURST = 2.5;

const point = trackPoint();
const placed = frame();
const poser = new Poser();

/** The rings and pickups that one player has yet to take. */
export class Collectibles {
  readonly group = new Group();
  readonly #rings: Herd;
  readonly #bullseyes: Herd;
  readonly #pickups = new Map<PickupKind, Herd>();
  readonly #pulse = uniform(0);
  /** A fork has two rings to choose from. */
  readonly #coronas = new InstancedMesh(
    new RingGeometry(0.6, 1.72, 20),
    unlitMaterial(corona(this.#pulse)),
    2,
  );
  readonly #chunks: Chunk[] = [];
  #coronasDue = 0;

  constructor(material: Material) {
    this.#rings = new Herd('rings', ringModel(), material, 20);
    this.#bullseyes = new Herd('bullseyes', bullseyeModel(), material, 4);
    for (const [kind, { build, colour }] of Object.entries(PICKUP_LOOKS))
      this.#pickups.set(
        kind as PickupKind,
        new Herd(kind, build(colour).build(), material, kind === 'star' ? 48 : 6),
      );
    Object.assign(this.#coronas, { name: 'coronas', frustumCulled: false });
    this.group.add(this.#coronas, ...this.#herds.map(({ mesh }) => mesh));
  }

  /** `pose` is where the plane is drawn. */
  update(context: DrawContext, plane: Plane, pose: Plane['pose']): void {
    const { flight, origin, clock } = context;
    const { sight } = context.range;
    this.#coronasDue = 0;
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
        applyFrame(poser, origin.frame(placed, point));
        const spin = 2.6 * clock + pickup.id * 0.6;
        poser.rotateY(pickup.kind === 'star' ? spin : 0.6 * Math.sin(spin));
        const size =
          (1 - MathUtils.smoothstep(ahead, PICKUPS_BY, PICKUPS_FROM)) * Math.min(1, 1 + ahead / PARTING);
        this.#pickups.get(pickup.kind)!.add(poser.frame, size * 1.2);
      }
    }
    for (const herd of this.#herds) herd.show();
    // One copy is enough for the warm-up to build the shader.
    this.#coronas.count = Math.max(1, this.#coronasDue);
    this.#coronas.visible = this.#coronas.instanceMatrix.needsUpdate = this.#coronasDue > 0;
  }

  dispose(): void {
    this.#coronas.material.dispose();
  }

  get #herds(): Herd[] {
    return [this.#rings, this.#bullseyes, ...this.#pickups.values()];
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
    applyFrame(poser, origin.frame(placed, ringCentre(point, ring, tick, tuning.ringSwing)));
    poser.rotateZ((ring.station % 2 === 0 ? 0.9 : -0.9) * clock);
    const look: Look = {
      tint: RING_COLOURS[worldAt(ring.distance)],
      glow: taken ? 2.5 : next ? 0.55 : 0.15,
    };
    // A missed ring shrinks away, or it would fill the picture as it passed the camera.
    this.#rings.add(
      poser.frame,
      radius * (taken ? 1 + 0.3 * parted : Math.min(1, 1 + ahead / PARTING)),
      look,
    );
    if (!next) return;
    this.#bullseyes.add(poser.frame, radius * BANDS.bullseye.within);
    poser.scale.setScalar(radius);
    poser.updateMatrix();
    this.#coronas.setMatrixAt(this.#coronasDue++, poser.matrix);
    this.#pulse.value = (0.85 + 0.15 * Math.sin(6 * clock)) * MathUtils.smoothstep(ahead, -4, 14);
  }
}
