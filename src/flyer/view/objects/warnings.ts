import { Group, MathUtils } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { chunksBetween } from '#flyer/view/drawn-flight.ts';
import { Streaks } from '#flyer/view/effects/streaks.ts';
import type { MergedCopies } from '#flyer/view/merged-copies.ts';
import { applyFrame, InstanceTransform } from '#flyer/view/posing.ts';
import {
  type Chunk,
  chunkIndexAt,
  frame,
  type Gust,
  type Plane,
  type Prop,
  poseProp,
  propPose,
  trackPoint,
} from '#sim/flyer/index.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import { blankWay, onSide } from '#sim/flyer/world/way.ts';
import { chevronModel, warningModel } from './collectible-models.ts';

/** Metres ahead from which a gust is shown: over two seconds at the greatest speed. */
const GUST_SIGHT = 170;
/** A crossing plane is marked only once it is this near the corridor. */
const NEAR_CORRIDOR = 45;
const CHEVRONS = 6;

const point = trackPoint();
const placed = frame();
const pose = propPose();
const air = blankWay();
const copy = new InstanceTransform();

/** A sign over each moving hazard that the simulation has announced to one player, and the wind of each gust. */
export class Warnings {
  readonly winds = new Group();
  readonly #tokens: MergedCopies;
  readonly #sign = warningModel();
  readonly #chevron = chevronModel(0x9fe8ff);
  readonly #winds = [0, 1].map(
    () =>
      new Streaks({
        count: 44,
        span: 50,
        thickness: 0.09,
        position: (along, up) => [(along - 0.5) * 46, (up - 0.5) * 20],
      }),
  );
  readonly #chunks: Chunk[] = [];

  constructor(tokens: MergedCopies) {
    this.#tokens = tokens;
    this.winds.add(...this.#winds.map(({ mesh }) => mesh));
  }

  update(context: DrawContext, plane: Plane, distance: number): void {
    let gusts = 0;
    let marked: Prop | undefined;
    for (const both of chunksBetween(this.#chunks, context.flight, distance - 70, distance + GUST_SIGHT)) {
      const chunk = both.sides ? onSide(both.sides, plane.pose.offset) : both;
      for (const gust of chunk.gusts)
        if (gust.distance + gust.length > distance - 12 && gust.distance < distance + GUST_SIGHT && gusts < 2)
          this.#addGust(context, plane, gust, distance, this.#winds[gusts++]!);
      for (const prop of chunk.props) {
        const nearest = prop.distance - prop.reach;
        if (!prop.motion || nearest > plane.warnedTo || nearest < distance || plane.phase.name === 'over')
          continue;
        // Flocks that wheel one above another share a sign.
        if (prop.kind === 'flock' && marked?.distance === prop.distance) continue;
        marked = prop;
        this.#addSign(context, prop, Math.min(plane.warnedTo - nearest, nearest - distance));
      }
    }
    for (const unused of this.#winds.slice(gusts)) unused.update(0, 0, 0);
  }

  dispose(): void {
    for (const wind of this.#winds) wind.dispose();
  }

  /** `shown` is the metres since the sign was due, or until the hazard is reached, whichever is less. */
  #addSign({ origin, tick, clock }: DrawContext, prop: Prop, shown: number): void {
    const { position } = poseProp(pose, prop, tick);
    const strayed = Math.hypot(position.x - prop.position.x, position.z - prop.position.z);
    origin.fromChunk(position, chunkIndexAt(prop.distance));
    const hanging = prop.kind === 'wreckingBall';
    applyFrame(copy, pose);
    if (hanging) copy.translateY(4 - prop.size.y);
    else copy.position.y += prop.kind === 'rotor' ? 2.6 : Math.min(prop.size.x, prop.size.y) / 2 + 2.4;
    copy.rotation.set(0, -origin.track.headingAt(prop.distance), 0);
    copy.translateZ(1.5);
    const size =
      MathUtils.smoothstep(shown, 0, 8) *
      (1 - MathUtils.smoothstep(strayed, NEAR_CORRIDOR - 8, NEAR_CORRIDOR));
    if (size > 0) this.#tokens.add(this.#sign, copy.frame, size * (1.45 + 0.12 * Math.sin(10 * clock)));
  }

  #addGust(
    { flight, origin, seconds, clock }: DrawContext,
    plane: Plane,
    gust: Gust,
    distance: number,
    wind: Streaks,
  ): void {
    const way = Math.sign(gust.push);
    const { centre, lift } = flight.course.wayAt(air, gust.distance, plane.pose.offset);
    const presence = 1 - MathUtils.smoothstep(gust.distance - distance, GUST_SIGHT - 40, GUST_SIGHT);
    Object.assign(point, { distance: gust.distance + gust.length / 2, offset: centre, height: lift + 11 });
    applyFrame(wind.mesh, origin.frame(placed, point));
    wind.mesh.rotateY((way * Math.PI) / 2);
    wind.update(30 * seconds, 7, 0.7 * presence);
    if (isCalm(plane)) return;
    const signed = presence * MathUtils.smoothstep(gust.distance - distance, -4, 14);
    for (let index = 0; index < 2 * CHEVRONS; index++) {
      const across = ((index / CHEVRONS + 0.45 * clock) % 1) - 0.5;
      Object.assign(point, {
        distance: gust.distance,
        offset: centre + way * 36 * across,
        height: lift + (index < CHEVRONS ? 4 : 19),
      });
      applyFrame(copy, origin.frame(placed, point));
      if (way < 0) copy.rotateZ(Math.PI);
      if (signed > 0)
        this.#tokens.add(this.#chevron, copy.frame, 1.4 * signed * Math.min(1, 8 * (0.5 - Math.abs(across))));
    }
  }
}
