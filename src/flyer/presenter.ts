import type { Presenter, PresenterFrame } from '#platform/presenter.ts';
import type { Services } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { type Flight, type Plane, planePose, poseBetween } from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import type { Command, Simulation } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import type { ToolLoader } from '#tuning/tool.ts';
import { FlyerSound } from './sound/flyer-sound.ts';
import { FlyerView } from './view/flyer-view.ts';
import type { Outfit } from './view/plane/outfits.ts';
import { WATER_LEVEL } from './view/scenery/details.ts';

/** All that the picture and the sound read of a flight. */
export type PresentedFlight = Pick<Flight, 'course' | 'streamer' | 'planes' | 'tick' | 'tuning' | 'events'>;

type Presented = Simulation & (PresentedFlight | { readonly flight: PresentedFlight });
type MatchOf<Sim extends Presented> = Match<unknown, Command, Sim>;

/** An instrument that follows whichever flight is in the picture. */
interface FlightObserver {
  ticked(): void;
  /** After a seek, or a turn to another flight. */
  jumped(): void;
  /** After the planes and the cameras have been posed. */
  posed(): void;
}

/** In metres: a good distance from the plane for a replay's free camera. */
const FREE_CAMERA_DISTANCE = 13;
const way = blankWay();

/** Draws and sounds a flight, live or replayed. Sortie's presenter extends it with the fight. */
export class FlyerPresenter<Sim extends Presented = Presented> implements Presenter {
  readonly view: FlyerView;
  readonly sound: FlyerSound;
  /** The engines idle before take-off and after the end. */
  idle = false;
  /** Another flight's plane, to draw as a ghost. */
  ghost: Plane | undefined;
  observer: FlightObserver | undefined;
  readonly panelTools: readonly ToolLoader[] = [
    async () => (await import('./lab/instruments.ts')).flightInstruments(this),
  ];
  #match: MatchOf<Sim>;
  #unlisten: () => void;
  readonly #ghostPose = planePose();

  protected constructor(match: MatchOf<Sim>, view: FlyerView, sound: FlyerSound) {
    this.view = view;
    this.sound = sound;
    this.#match = match;
    this.#unlisten = this.#listen();
    sound.follow(this.flight);
  }

  static create(
    services: Services,
    match: MatchOf<Simulation & PresentedFlight>,
    outfits: readonly Outfit[],
  ): FlyerPresenter {
    return new FlyerPresenter<Presented>(
      match,
      new FlyerView(services, match.sim, outfits),
      new FlyerSound(services.mixer),
    );
  }

  get views(): number {
    return this.flight.planes.length;
  }

  get tunableSets(): readonly TunableSet[] {
    return this.view.tunableSets;
  }

  get flight(): PresentedFlight {
    const sim: Presented = this.sim;
    return 'flight' in sim ? sim.flight : sim;
  }

  /** Turns to another match with as many planes, as for a retry. It builds no shader. */
  follow(match: MatchOf<Sim>): void {
    if (match === this.#match) return;
    this.#unlisten();
    this.#match = match;
    this.#unlisten = this.#listen();
    this.jumped();
  }

  frame({ seconds, camera }: PresenterFrame): void {
    const { ended, clock } = this.#match;
    this.view.aimCamera = camera && ((plane) => camera(plane, FREE_CAMERA_DISTANCE, this.#lowestEye()));
    this.draw(seconds, ended ? 1 : clock.alpha);
    this.sound.update(this.flight.planes, this.idle);
    this.observer?.posed();
  }

  qualityChanged(): void {
    this.view.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.view.showColliders(shown);
  }

  dispose(): void {
    this.#unlisten();
    this.sound.dispose();
    this.disposeView();
  }

  protected get sim(): Sim {
    return this.#match.sim;
  }

  protected ticked(): void {
    this.view.show(this.flight.events);
    this.sound.hear(this.flight.events);
    this.observer?.ticked();
  }

  protected jumped(): void {
    this.view.reset(this.flight);
    this.sound.follow(this.flight);
    this.observer?.jumped();
  }

  protected draw(seconds: number, alpha: number): void {
    this.view.frame(seconds, alpha, this.ghost && poseBetween(this.#ghostPose, this.ghost, alpha));
  }

  protected disposeView(): void {
    this.view.dispose();
  }

  /** A free camera stays above the ground, or the water, under the first plane. */
  #lowestEye(): number {
    const { distance, offset } = this.view.players[0]!.aircraft.pose;
    return this.flight.course.wayAt(way, distance, offset).ground + WATER_LEVEL + 1;
  }

  #listen(): () => void {
    return this.#match.listen({ ticked: () => this.ticked(), jumped: () => this.jumped() });
  }
}
