// Draws tiles with the game's own models, for an editor in which no simulation runs.

import { drawCourse } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { type CoursePalette, WHITE } from '#golf/view/course/palette.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import type { JointAnimation } from '#golf/view/model/rig.ts';
import { drawHoleProp } from '#golf/view/scenery/hole-props.ts';
import { completed } from '#platform/model/build-steps.ts';
import type { Placement } from '#platform/model/transform.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Piece, SceneryItem } from '#sim/golf/course/course.ts';
import { oblong } from '#sim/golf/course/outlines.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { CompiledRegion } from '#sim/golf/edit/regions.ts';
import type { PieceTemplate } from '#sim/golf/edit/shapes/pieces.ts';
import { tileKindOf } from '#sim/golf/edit/tiles.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';

/** Larger than life, so that the tee is found at a glance from far above. */
const TEE_BALL = 0.075;

/** Its movers run by the clock, on a state of their own, since no simulation runs in the editor. */
export class IdleModelBuilder extends GolfModelBuilder {
  readonly #hole: CompiledHole;
  readonly #state: HoleState;
  #seconds = 0;

  constructor(hole: CompiledHole) {
    super();
    this.#hole = hole;
    this.#state = startOfHole(hole);
  }

  override moving(placement: Placement, motion: JointAnimation, build: () => void): void {
    const idle: JointAnimation = (joint, frame) => {
      this.#runTo(frame.seconds);
      frame.state = this.#state;
      motion(joint, frame);
    };
    super.moving(placement, idle, build);
  }

  #runTo(seconds: number): void {
    if (seconds === this.#seconds) return;
    this.#seconds = seconds;
    for (const [index, { timing, startPhase, ticks }] of this.#hole.movers.entries()) {
      if (timing !== 'door')
        this.#state.movers[index]!.phase = (startPhase + seconds * TICKS_PER_SECOND) % ticks;
    }
  }
}

export function drawTeeBall(model: GolfModelBuilder, { tiles }: CompiledHole): void {
  for (const { kind, position } of tiles) {
    const at = [position.x, position.y + TEE_BALL, position.z] as const;
    if (kind === 'tee') model.paint.sphere(TEE_BALL, { at, colour: WHITE, channels: { glow: 0.25 } }, 16);
  }
}

export function placedPropModel(item: SceneryItem, y: number, castsShadows = true): ModelData {
  const model = new GolfModelBuilder();
  drawHoleProp(model, item, y);
  return model.build(castsShadows);
}

/** A piece at the origin, facing north, on a patch of green without rails. One that needs a path gets a short one. */
export function sampleHole(piece: PieceTemplate, half: number): CompiledHole {
  const { path } = tileKindOf(piece);
  const rise = path === 'air' ? 0.25 : 0;
  const placed: Piece = path
    ? {
        ...piece,
        position: [-0.25, 0.5],
        path: [
          [-0.1, rise, -0.1],
          [0.35, 0, -0.5],
        ],
      }
    : { ...piece, position: [0, 0] };
  const { outline } = oblong(-half, -half, half, half);
  return compileHole({ name: '', par: 1, tiles: [], greens: [{ outline, open: true }], pieces: [placed] });
}

/** As the game draws them, but without wires, which cross regions and are drawn as marks. */
export function drawTiles(
  model: GolfModelBuilder,
  { own, surroundings }: CompiledRegion,
  palette: CoursePalette,
  foundation?: Foundation,
  castsShadows = true,
): ModelData {
  completed(drawCourse({ model, hole: own, palette, floor: new FloorFinder(surroundings) }, foundation));
  drawTeeBall(model, own);
  return model.build(castsShadows);
}
