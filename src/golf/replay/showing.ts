import { strokesText } from '#golf/play/hud/news.ts';
import { nearestCup } from '#golf/play/round/pace.ts';
import { courseIn } from '#golf/share/summary.ts';
import { GolfSound } from '#golf/sound/golf-sound.ts';
import { PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import { GOLF_CAMERA } from '#golf/view/camera/dials.ts';
import { GolfCamera, type Shot } from '#golf/view/camera/golf-camera.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import type { Services } from '#platform/screen.ts';
import type { CameraHand, Showing } from '#sharing/showing.ts';
import { attempt } from '#sim/files/attempt.ts';
import type { World } from '#sim/golf/course/course.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import type { RoundReel } from './reel.ts';
import { SimulatedRound } from './simulated.ts';
import { TracedRound } from './traced.ts';

const FREE_DISTANCE = 2;

/** A recorded round in the game's own view, camera and sound. */
export class RoundShowing implements Showing {
  readonly reel: RoundReel;
  readonly ticksPerSecond = TICKS_PER_SECOND;
  readonly views = 1;
  readonly #services: Services;
  readonly #world: World;
  readonly #view: GolfView;
  readonly #camera: GolfCamera;
  readonly #sound: GolfSound;
  /** The index of the hole in the picture. It lags the reel's until the curtain has been drawn. */
  #shown = -1;
  #changing = false;
  #closed = false;

  static async open(services: Services, rapier: Rapier, claim: Claim): Promise<Showing> {
    const { holes, world = 'meadow' } = courseIn(claim);
    const current = claim.mode === GOLF.mode && GOLF.rulesVersions.includes(claim.rules);
    const simulated = current ? attempt(() => new SimulatedRound(rapier, claim)).value : undefined;
    const showing = new RoundShowing(services, simulated ?? new TracedRound(claim, holes), world);
    await showing.#showHole();
    return showing;
  }

  private constructor(services: Services, reel: RoundReel, world: World) {
    this.reel = reel;
    this.#services = services;
    this.#world = world;
    this.#view = new GolfView(services);
    this.#view.setPlayers(PLAYER_LOOKS.slice(0, reel.state.balls.length));
    this.#camera = new GolfCamera(services.stage.camera, services.dials.of(GOLF_CAMERA).values);
    this.#sound = new GolfSound(services.mixer);
    this.#sound.setWorld(world);
  }

  get dialSets(): readonly DialSet[] {
    return [GOLF_CAMERA, ...this.#view.dialSets];
  }

  get marks(): readonly number[] {
    return this.reel.starts.slice(1);
  }

  get caption(): string {
    const { holeIndex, hole, state, player } = this.reel;
    const who = state.balls.length > 1 ? `Player ${player + 1} · ` : '';
    return `Hole ${holeIndex + 1} · Par ${hole.par} · ${who}${strokesText(state.balls[player]!.strokes)}`;
  }

  ticked(): void {
    const { holeIndex, hole, state, events } = this.reel;
    if (holeIndex !== this.#shown) return;
    this.#view.ticked(state, events);
    this.#sound.hear(events, hole.par);
    if (events.some(({ type }) => type === 'turn' || type === 'placed' || type === 'portal'))
      this.#camera.glide();
  }

  cut(): void {
    const { holeIndex, hole, state } = this.reel;
    if (holeIndex !== this.#shown) return;
    this.#view.ticked(state, [{ type: 'hole', hole: holeIndex, cause: 'undo' }]);
    this.#view.ticked(state, []);
    this.#camera.enter(hole);
  }

  frame(seconds: number, realSeconds: number, alpha: number, hand?: CameraHand): void {
    const { holeIndex, hole, state, player, heading, coming } = this.reel;
    const view = this.#view;
    if (holeIndex !== this.#shown) {
      if (!this.#changing) this.#services.transition(() => this.#showHole());
      this.#changing = true;
      return;
    }
    view.pose(state, player, alpha, seconds);
    const ball = view.ballPosition(player);
    const holed = state.balls[player]!.status === 'holed';
    const shot: Shot = holed
      ? { type: 'admire', at: nearestCup(hole, ball), distance: 1.9 }
      : { type: 'follow' };
    this.#camera.update(realSeconds, shot, ball, heading);
    hand?.(ball, FREE_DISTANCE);
    view.followCamera(realSeconds);
    view.setAim(coming?.heading);
    this.#sound.update(state.balls);
  }

  qualityChanged(): void {
    this.#view.qualityChanged();
  }

  dispose(): void {
    this.#closed = true;
    for (const owned of [this.#view, this.#sound, this.reel]) owned.dispose();
  }

  async #showHole(): Promise<void> {
    if (this.#closed) return;
    await this.#view.show(this.reel.hole, this.#world);
    this.#shown = this.reel.holeIndex;
    this.#changing = false;
    this.cut();
  }
}
