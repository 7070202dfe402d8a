import { formatCount, formatDistance } from '#flyer/play/figures.ts';
import type { FlyerSound } from '#flyer/sound/flyer-sound.ts';
import type { FlyerView } from '#flyer/view/flyer-view.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import type { CameraHand, Showing } from '#sharing/showing.ts';
import { type Plane, TICKS_A_SECOND } from '#sim/flyer/index.ts';
import { type FlightReel, TracedFlight } from './reels.ts';

const FREE_DISTANCE = 13;

/** How one mode of the flyer is seen and heard. */
export interface Scene<Sim> {
  readonly view: FlyerView;
  readonly sound: FlyerSound;
  planes(sim: Sim): readonly Plane[];
  reset(sim: Sim): void;
  ticked(sim: Sim): void;
  frame(seconds: number, alpha: number): void;
  dispose(): void;
}

/** A recorded flight of any mode, in the game's own view, camera and sound. */
export class FlightShowing<Sim> implements Showing {
  readonly reel: FlightReel<Sim>;
  readonly ticksPerSecond = TICKS_A_SECOND;
  readonly marks = [];
  readonly #scene: Scene<Sim>;

  constructor(reel: FlightReel<Sim>, scene: Scene<Sim>) {
    this.reel = reel;
    this.#scene = scene;
  }

  get views(): number {
    return this.#scene.view.seats.length;
  }

  get dialSets(): readonly DialSet[] {
    return this.#scene.view.dialSets;
  }

  get caption(): string {
    const planes = this.#scene.planes(this.reel.sim);
    const distance = formatDistance(Math.max(...planes.map(({ furthest }) => furthest)));
    if (this.reel instanceof TracedFlight) return distance;
    return `${planes.map(({ score }) => formatCount(score)).join(' to ')} points · ${distance}`;
  }

  ticked(): void {
    this.#scene.ticked(this.reel.sim);
  }

  cut(): void {
    this.#scene.reset(this.reel.sim);
  }

  frame(seconds: number, _: number, alpha: number, hand?: CameraHand): void {
    const scene = this.#scene;
    scene.view.aimCamera = hand && ((plane) => hand(plane, FREE_DISTANCE));
    scene.frame(seconds, alpha);
    scene.sound.update(scene.planes(this.reel.sim));
  }

  qualityChanged(): void {
    this.#scene.view.qualityChanged();
  }

  dispose(): void {
    this.#scene.dispose();
  }
}
