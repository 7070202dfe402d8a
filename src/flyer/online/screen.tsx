import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { announceProgress } from '#flyer/hud/announcer.ts';
import { FlightReadouts } from '#flyer/hud/shared/readouts.ts';
import { FlightScreen } from '#flyer/play/flight-screen.ts';
import { journeyHudOf } from '#flyer/play/load-course.ts';
import { PhaseController } from '#flyer/play/phases.ts';
import { planeStatus } from '#flyer/play/status.ts';
import { FLYER_RULES } from '#flyer/play/tunables.ts';
import { FlyerPresenter } from '#flyer/presenter.ts';
import { outfitFor } from '#flyer/view/plane/outfits.ts';
import { i18n } from '#i18n/i18n.ts';
import type { RoomSession } from '#online/room-session.ts';
import type { Screen } from '#platform/screen.ts';
import type { FlightMatch } from '#sim/flyer/index.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { BannerQueue } from '#ui/banner-queue.ts';
import { RaceOverlay } from './overlay.tsx';
import { type RaceAttempt, RaceMode, raceServices } from './race-mode.ts';
import { Rival } from './rival.ts';
import { RivalPlanes } from './rival-planes.ts';

/** Seconds for which a flight that has ended stays on view, before the camera goes to one that is still going. */
const LINGER_SECONDS = 2.5;

/** A race in a room: the player's own flight among the rivals', or a rival's for a player who is out. */
export class RaceScreen extends FlightScreen implements Screen {
  override readonly online = true;
  readonly session: RoomSession;
  readonly mode: RaceMode;
  readonly phases: PhaseController<RaceAttempt, undefined>;
  readonly rivals: readonly Rival[];
  readonly rivalPlanes: RivalPlanes;
  /** Whose flight is on view, if not the player's own. */
  readonly watched = signal<Rival | undefined>(undefined);
  /** These two are of the flight that is on view. */
  readonly readouts = new FlightReadouts();
  readonly secondsLeft = signal(0);
  /** Whether the room has its results, and the last of every flight has been shown. */
  readonly finished = signal(false);
  readonly banners = new BannerQueue();
  readonly presenter: FlyerPresenter;
  protected readonly filePrefix = 'birdie';
  protected readonly shortcuts = {};
  #lingered = 0;

  constructor(session: RoomSession, rapier: Rapier) {
    const { services, client } = session;
    super(services, FLYER_RULES);
    this.session = session;
    this.mode = new RaceMode(this.phaseServices, rapier, client);
    this.phases = new PhaseController(raceServices(this.phaseServices), this.mode);
    this.rivals = Rival.allOf(client.feeds, this.mode, rapier);
    const outfit = outfitFor(this.phases.match.sim, chosenOutfits(services.saves, 1)[0]!);
    this.presenter = FlyerPresenter.create(services, this.phases.match, [outfit]);
    this.rivalPlanes = new RivalPlanes(this.presenter.view, this.rivals);
    this.cleanups.push(
      this.phases.attempt.subscribe(({ match }) => this.#begin(match)),
      client.listen({
        conflict: (feed) => (feed === this.mode.feed ? this.phases.prepare() : session.reopen()),
      }),
      session.secondsToStart.subscribe((count) => count && this.presenter.sound.countdown()),
      () => this.rivalPlanes.dispose(),
    );
  }

  get seed(): string {
    return this.mode.seed;
  }

  /** The rivals who are in the air, the leader first. */
  get flying(): Rival[] {
    const present = this.session.client.state.players.filter(({ connected }) => connected);
    return this.rivals
      .filter(({ seat, match }) => !match.ended && present.some(({ id }) => id === seat))
      .sort((a, b) => b.plane.score - a.plane.score);
  }

  /** For the host, and for the next race. */
  changeSeed(seed: string): void {
    this.session.choose({ seed });
  }

  /** Turns to the next rival in the air, or with -1 to the one before. */
  watchNext(step: number): void {
    const flying = this.flying.sort((a, b) => a.seat - b.seat);
    const next = flying.at((flying.indexOf(this.watched.peek()!) + step) % flying.length);
    if (next) this.#watch(next);
  }

  override frame(seconds: number): void {
    const { players, phase } = this.session.client.state;
    const isDone = (seat: number): boolean =>
      phase !== 'playing' || (players.find(({ id }) => id === seat)?.done ?? true);
    this.mode.direct(this.phases);
    for (const rival of this.rivals) rival.advance(seconds, isDone(rival.seat));
    if (this.phases.phase.peek() === 'over' && phase === 'playing') this.#spectate(seconds);
    super.frame(seconds);
  }

  overlay(): VNode {
    return <RaceOverlay screen={this} />;
  }

  status(): Record<string, unknown> {
    const { match, phase } = this.phases;
    const own = planeStatus(match.sim.planes[0]!);
    const indexOf = (seat?: number): number =>
      this.session.client.state.players.findIndex(({ id }) => id === seat);
    return {
      phase: phase.peek(),
      mode: 'race',
      seed: this.seed,
      tick: match.tick,
      tuned: false,
      ghost: false,
      ...own,
      players: [own],
      rivals: this.rivals.map(({ seat, plane }) => ({ player: indexOf(seat), ...planeStatus(plane) })),
      watching: this.watched.peek() ? indexOf(this.watched.peek()!.seat) : null,
    };
  }

  protected get endLabel(): string {
    return i18n._('End flight');
  }

  protected present(seconds: number): void {
    const { presenter } = this;
    const { phase, players } = this.session.client.state;
    const match = this.#onView;
    if (this.watched.peek()) presenter.idle = match.ended || phase !== 'playing';
    if (
      phase === 'results' &&
      this.phases.phase.peek() === 'over' &&
      this.rivals.every(({ upToDate }) => upToDate)
    )
      this.finished.value = true;
    presenter.view.cameraMode = this.finished.peek() ? 'over' : 'flying';
    presenter.frame({ seconds, realSeconds: seconds });
    this.rivalPlanes.pose(match, players, this.services.stage.camera);
    this.readouts.read(match.sim, match.sim.planes[0]!);
    this.secondsLeft.value = Math.ceil(this.mode.secondsLeft(match));
  }

  get #onView(): FlightMatch {
    return this.watched.peek()?.match ?? this.phases.match;
  }

  #begin(match: FlightMatch): void {
    this.#watch(undefined);
    match.listen({
      ticked: () => {
        this.rumble(match.sim.events);
        announceProgress(this.banners, match.sim);
        this.readouts.journey.peek()?.hear(match.sim, match.sim.planes[0]!);
        journeyHudOf(match.sim)?.logLandmarks(this.services.saves, match.sim, this.banners);
      },
    });
  }

  #watch(rival: Rival | undefined): void {
    this.watched.value = rival;
    this.#lingered = 0;
    this.banners.clear();
    this.readouts.begin(this.#onView.sim);
    this.presenter.follow(this.#onView);
  }

  #spectate(seconds: number): void {
    const { actions } = this.mode.pilots[0];
    const [watched, { flying }] = [this.watched.peek(), this];
    const step = Number(actions.pressed('right')) - Number(actions.pressed('left'));
    this.#lingered = watched && flying.includes(watched) ? 0 : this.#lingered + seconds;
    const nothingOnView = !watched && !this.mode.feed;
    if (watched && step !== 0) this.watchNext(step);
    else if (flying[0] && (nothingOnView || this.#lingered > LINGER_SECONDS)) this.#watch(flying[0]);
  }
}
