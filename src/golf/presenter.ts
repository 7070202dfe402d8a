// Golf's one presenter. It draws and sounds any golf match: live play, an instant replay, or a replay in the viewer.

import { Group } from 'three/webgpu';
import { formatSigned } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Presenter, PresenterFrame } from '#platform/presenter.ts';
import { floatLabel } from '#platform/render/floating-labels.ts';
import type { Services } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { DASH_REWARDS } from '#sim/golf/rules/dash.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import type { Ball, HoleState } from '#sim/golf/rules/state.ts';
import type { ToolLoader } from '#tuning/tool.ts';
import type { RoundFlow } from './play/flow.ts';
import { nearestCup } from './play/round/pace.ts';
import { GolfSound } from './sound/golf-sound.ts';
import type { BallLook } from './view/balls/looks.ts';
import { type CameraShot, GolfCamera } from './view/camera/golf-camera.ts';
import { GOLF_CAMERA } from './view/camera/tunables.ts';
import { GolfView } from './view/golf-view.ts';

/** Metres from the ball at which the viewer's free camera starts. */
const FREE_CAMERA_DISTANCE = 2;
/** The least time that the camera moves by in a frame of a stroke that is rewound, so that it follows in a pause. */
const REWOUND_FRAME_SECONDS = 1 / 30;

/** What to look at. The match does not hold this: it comes from the controls, or from a replay's coming commands. */
export interface GolfFocus {
  readonly player: number;
  readonly shot: CameraShot;
  /** The heading that the camera looks along, in degrees. */
  readonly facing: number;
  /** The arrow's heading, and its power from 0 to 1. Without a heading there is no arrow. */
  readonly aim?: number;
  readonly power?: number;
  /**
   * Balls from outside the match, as rivals' are in a room, and what they did in this frame. They follow the match's
   * own, and `player` may be one of them.
   */
  readonly guests?: { readonly balls: readonly Ball[]; readonly events: readonly GolfEvent[] };
}

/** An instrument that follows whichever match is in the picture. */
export interface GolfObserver {
  ticked?(): void;
  /** After a seek, or a turn to another match. */
  jumped?(): void;
  /** After the balls and the camera have been posed. */
  posed?(): void;
}

interface Rewound {
  readonly state: HoleState;
  readonly player: number;
  /** Has the last word on where the camera looks. */
  aimAt(ball: Readonly<Vec3>): void;
}

/** Circles the cup that is nearest to the ball. */
export function cupShot(hole: CompiledHole, ball: Readonly<Vec3>, distance = 1.9): CameraShot {
  return { type: 'admire', at: nearestCup(hole, ball), distance };
}

/** Whether the camera's subject has moved at a leap, so that the camera should glide after it. */
function movesSubject(event: GolfEvent, player: number): boolean {
  const leapt = event.type === 'placed' || (event.type === 'portal' && event.stage === 'out');
  return event.type === 'turn' || (leapt && event.player === player);
}

export class GolfPresenter implements Presenter {
  readonly views = 1;
  readonly view: GolfView;
  readonly camera: GolfCamera;
  /** The kind of shot in the latest frame. */
  shot: CameraShot['type'] | undefined;
  /** The instruments draw here. */
  readonly overlay = new Group();
  readonly observers = new Set<GolfObserver>();
  readonly panelTools: readonly ToolLoader[] = [
    async () => (await import('./lab/instruments.ts')).golfInstruments(this),
  ];
  /** An earlier moment of this hole, to draw in place of the present one. */
  rewound: Rewound | undefined;
  readonly #services: Services;
  readonly #sound: GolfSound;
  readonly #focus: () => GolfFocus;
  #match: GolfMatch;
  #stopListening: () => void;
  /** The index of the hole in the picture. It lags the match's while the next is built. */
  #shownHole = -1;
  #nextHole: CompiledHole | undefined;
  #changingHole = false;
  #disposed = false;

  /** Nothing is drawn until `showHole` is done. */
  constructor(services: Services, match: GolfMatch, looks: readonly BallLook[], focus: () => GolfFocus) {
    this.#services = services;
    this.#focus = focus;
    this.view = new GolfView(services);
    this.view.setPlayers(looks);
    this.camera = new GolfCamera(services.stage.camera, services.tunables.of(GOLF_CAMERA).values);
    this.#sound = new GolfSound(services.mixer);
    this.#match = match;
    this.#stopListening = this.#listen();
    services.stage.scene.add(this.overlay);
  }

  get match(): GolfMatch {
    return this.#match;
  }

  get tunableSets(): readonly TunableSet[] {
    return [GOLF_CAMERA, ...this.view.tunableSets];
  }

  /** Whether the hole given to `prepare` is built, and not yet shown. */
  get nextHoleReady(): boolean {
    return this.#nextHole !== undefined && this.view.isPrepared(this.#nextHole);
  }

  get #inStep(): boolean {
    return this.#match.sim.state.holeIndex === this.#shownHole;
  }

  /** The panel's tools for a round that is played on this device, where strokes can also be tried out. */
  toolsFor(flow: RoundFlow): readonly ToolLoader[] {
    return [async () => (await import('./lab/instruments.ts')).golfInstruments(this, flow)];
  }

  /** Builds the match's present hole. Unless the view has it prepared, that belongs behind the loading screen. */
  async showHole(): Promise<void> {
    if (this.#disposed) return;
    const { hole, state } = this.#match.sim;
    const { holeIndex } = state;
    this.#changingHole = true;
    const { world = 'meadow' } = this.#match.setup;
    await this.view.show(hole, world);
    this.#sound.setWorld(world);
    this.#sound.setHole(hole);
    this.#shownHole = holeIndex;
    this.#changingHole = false;
    this.#jumped();
  }

  /** Has the view build the hole that comes next, a little in each frame. */
  prepare(hole: CompiledHole): void {
    this.#nextHole = hole;
    this.view.prepare(hole, this.#match.setup.world ?? 'meadow');
  }

  /** Turns to another match on the same hole, such as an instant replay. The camera is not cut. */
  watch(match: GolfMatch): void {
    if (match === this.#match) return;
    this.#stopListening();
    this.#match = match;
    this.#stopListening = this.#listen();
    this.view.cut(match.sim.state.hole);
    for (const observer of this.observers) observer.jumped?.();
  }

  frame({ seconds, realSeconds, camera }: PresenterFrame): void {
    if (!this.#inStep) {
      if (this.#changingHole) return;
      // The rest of a place is built already, so no curtain falls between its holes.
      if (this.view.venue.placed) this.showHole();
      else this.#services.transition(() => this.showHole());
      this.#changingHole = true;
      return;
    }
    const { view, rewound } = this;
    const { sim, clock, ended } = this.#match;
    const { player, shot, facing, aim, power, guests } = this.#focus();
    const own = sim.state.hole;
    const hole = guests ? { ...own, balls: [...own.balls, ...guests.balls] } : own;
    if (guests?.events.length) {
      view.ticked(hole, guests.events);
      this.#sound.hear(guests.events, sim.hole.par);
    }
    this.shot = shot.type;
    if (rewound) view.pose(rewound.state, rewound.player, 1, 0);
    else view.pose(hole, player, ended ? 1 : clock.alpha, seconds);
    const ball = view.ballPosition(rewound?.player ?? player);
    this.camera.update(
      rewound ? Math.max(realSeconds, REWOUND_FRAME_SECONDS) : realSeconds,
      shot,
      ball,
      facing,
    );
    rewound?.aimAt(ball);
    camera?.(ball, FREE_CAMERA_DISTANCE);
    view.setAim(rewound ? undefined : aim, power);
    view.followCamera(realSeconds, shot.type === 'admire' ? this.camera.orbit.target : undefined);
    this.#sound.update(own.balls);
    for (const observer of this.observers) observer.posed?.();
  }

  qualityChanged(): void {
    this.view.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.view.showColliders(shown);
  }

  dispose(): void {
    this.#disposed = true;
    this.#stopListening();
    this.overlay.removeFromParent();
    this.view.dispose();
    this.#sound.dispose();
  }

  #listen(): () => void {
    return this.#match.listen({ ticked: () => this.#ticked(), jumped: () => this.#jumped() });
  }

  #ticked(): void {
    if (!this.#inStep) return;
    const { state, hole, events } = this.#match.sim;
    this.view.ticked(state.hole, events);
    this.#sound.hear(events, hole.par);
    this.#sound.ticked(state.hole);
    for (const event of events) {
      if (movesSubject(event, state.player)) this.camera.glide();
      if (event.type === 'coin') this.#labelCoin(event.gives, event.position);
    }
    for (const observer of this.observers) observer.ticked?.();
  }

  #jumped(): void {
    if (!this.#inStep) return;
    const { state, hole } = this.#match.sim;
    this.view.cut(state.hole);
    this.camera.enter(hole, this.view.venue);
    for (const observer of this.observers) observer.jumped?.();
  }

  #labelCoin(gives: 'score' | 'time', at: Readonly<Vec3>): void {
    const seconds = DASH_REWARDS.clockSeconds;
    const text = gives === 'time' ? i18n._('+{seconds, number} s', { seconds }) : formatSigned(1);
    floatLabel(this.#services.stage, text, at, { colour: 'var(--gold)' });
  }
}
