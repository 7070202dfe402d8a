import { drawCourse } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { type Palette, WHITE } from '#golf/view/course/palette.ts';
import type { Footing } from '#golf/view/course/supports.ts';
import type { Kit } from '#golf/view/kit/kit.ts';
import type { Motion } from '#golf/view/kit/rig.ts';
import { type Work, Workshop } from '#golf/view/kit/workshop.ts';
import type { Placement } from '#platform/render/model.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { CompiledRegion } from '#sim/golf/edit/regions.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';

/** Larger than life, so that the tee is found at a glance from far above. */
const TEE_BALL = 0.075;

/** Its movers run by the clock, on a state of their own, since no simulation runs in the editor. */
export class IdleShop extends Workshop {
  readonly #hole: CompiledHole;
  readonly #state: HoleState;
  #seconds = 0;

  constructor(kit: Kit, hole: CompiledHole) {
    super(kit);
    this.#hole = hole;
    this.#state = startOfHole(hole);
  }

  override moving(placement: Placement, motion: Motion, build: () => void): void {
    const idle: Motion = (joint, moment) => {
      this.#runTo(moment.seconds);
      moment.state = this.#state;
      motion(joint, moment);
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

/** As the game draws them, but without wires, which cross regions and are drawn as marks. */
export function drawTiles(
  shop: Workshop,
  { own, surroundings }: CompiledRegion,
  palette: Palette,
  footing?: Footing,
): Work {
  drawCourse({ shop, hole: own, palette, floor: new FloorFinder(surroundings) }, footing);
  for (const { kind, position } of own.tiles) {
    const at = [position.x, position.y + TEE_BALL, position.z] as const;
    if (kind === 'tee') shop.paint.ball(TEE_BALL, { at, colour: WHITE, trait: [0.25] }, 16);
  }
  return shop.finish(true);
}
