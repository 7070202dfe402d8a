import type { Speech } from '#golf/caddie/caddie.ts';
import { GolfSound } from '#golf/sound/golf-sound.ts';
import { GOLF_CAMERA } from '#golf/view/camera/dials.ts';
import { GolfCamera } from '#golf/view/camera/golf-camera.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { floatLabel } from '#platform/render/floating-labels.ts';
import type { Services } from '#platform/screen.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { FULL_POWER_SPEED } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { GOLF_CONTROLS } from './controls/dials.ts';
import { GuideLine } from './guide-line.ts';
import { bannerFor } from './hud/news.ts';
import { movePin, pinAt } from './hud/pins.ts';
import { Readout } from './hud/readout.ts';
import type { Play } from './play.ts';
import { PREFERENCES } from './preferences.ts';
import type { Golfer } from './progress/party.ts';
import { DASH } from './round/dash.ts';
import { nearestCup } from './round/pace.ts';
import { chooseShot } from './shots.ts';

/** The marker stands over the flag. */
const PIN_HEIGHT = 0.76;
/** Nearer than this the cup is plain to see, and a marker would be in the way. */
const PIN_FROM_METRES = 1.2;

/** Shows a play: it poses the view, aims the camera, makes the sounds and feeds the HUD. It changes nothing. */
export class Presenter {
  readonly view: GolfView;
  readonly camera: GolfCamera;
  readonly readout = new Readout();
  readonly #services: Services;
  readonly #play: Play;
  readonly #golfers: readonly Golfer[];
  readonly #sound: GolfSound;
  readonly #guide: GuideLine;
  #guidePath: Vec3[] | undefined;
  #stage = '';
  #rerunning = false;
  #cheering = false;

  constructor(services: Services, play: Play, golfers: readonly Golfer[]) {
    this.#services = services;
    this.#play = play;
    this.#golfers = golfers;
    this.view = new GolfView(services);
    this.camera = new GolfCamera(services.stage.camera, services.dials.of(GOLF_CAMERA).values);
    this.#sound = new GolfSound(services.mixer);
    this.#guide = new GuideLine(services.dials.of(GOLF_CONTROLS).values);
  }

  async showHole(): Promise<void> {
    const { hole, setup } = this.#play.session.round;
    await this.view.show(hole, setup.world ?? 'meadow');
    this.view.setPlayers(this.#golfers);
    this.view.setLine('previous', undefined);
    this.#sound.setWorld(setup.world ?? 'meadow');
    this.camera.enter(hole);
    this.readout.overhead.value = false;
    this.readout.banner.value = undefined;
    this.#jump();
  }

  ticked(state: HoleState, events: readonly GolfEvent[]): void {
    this.view.ticked(state, events);
    if (events.length === 0) return;
    this.#sound.hear(events, this.#play.session.round.hole.par);
    for (const event of events) {
      const moved = event.type === 'placed' || (event.type === 'portal' && event.stage === 'out');
      if (moved && event.player === this.#play.player) this.camera.glide();
      if (!this.#rerunning) this.#report(event);
    }
    this.readout.revise();
  }

  sceneChanged(): void {
    const { type } = this.#play.scene;
    const wasRerunning = this.#rerunning;
    this.#rerunning = type === 'rerun';
    if (wasRerunning || this.#rerunning) this.#jump();
    if (this.#cheering || (type !== 'play' && type !== 'cheer')) this.readout.banner.value = undefined;
    this.#cheering = type === 'cheer';
    this.camera.gimbal.yaw = 0;
    this.camera.glide();
    this.readout.revise();
  }

  frame(seconds: number, guided: boolean, speech: Speech | undefined): void {
    const play = this.#play;
    const { view, readout } = this;
    const { striker, shown, player } = play;
    const shot = chooseShot(play, readout.overhead.peek(), speech);
    const heading = this.#rerunning ? play.rehearsal.stroke!.command.heading / 100 : striker.line;
    this.camera.gimbal.inverts = this.#services.saves.read(PREFERENCES).peek();
    view.pose(shown, player, play.alpha, seconds);
    this.camera.update(seconds, shot, view.ballPosition(player), heading);
    view.followCamera(seconds);
    view.setAim(
      striker.stage === 'idle' ? undefined : striker.heading,
      striker.charging ? striker.power : undefined,
    );
    const path = guided ? this.#guide.follow(play) : undefined;
    if (path !== this.#guidePath) view.setLine('guide', path);
    this.#guidePath = path;
    this.#sound.update(shown.balls);

    if (striker.stage !== this.#stage) readout.revise();
    this.#stage = striker.stage;
    readout.power.value = striker.power;
    readout.clock.value = Math.ceil(play.session.dash?.secondsLeft ?? 0);
    this.#placePins(shot.type === 'overhead');
  }

  dispose(): void {
    this.view.dispose();
    this.#sound.dispose();
  }

  /** Tells the view that the state did not follow from the last, so that it draws no trail between them. */
  #jump(): void {
    const { shown, session } = this.#play;
    this.view.ticked(shown, [{ type: 'hole', hole: session.round.state.holeIndex, cause: 'undo' }]);
  }

  #report(event: GolfEvent): void {
    const { stage, input } = this.#services;
    const { banner } = this.readout;
    if (event.type === 'strike' || event.type === 'hole') banner.value = undefined;
    if (event.type === 'strike') {
      this.view.setLine('previous', undefined);
      input.rumble(0.2 + (0.8 * event.speed) / FULL_POWER_SPEED, 0.08);
    }
    if (event.type === 'coin') {
      floatLabel(stage, event.gives === 'time' ? `+${DASH.clockSeconds} s` : '+1', event.position, {
        colour: 'var(--gold)',
      });
    }
    banner.value = bannerFor(event, this.#play.session, this.#golfers) ?? banner.peek();
  }

  #placePins(overhead: boolean): void {
    const { camera, size } = this.#services.stage;
    const { striker, session, player } = this.#play;
    const ball = this.view.ballPosition(player);
    const cup = nearestCup(session.round.hole, ball);
    const metres = roundTo(distance(cup, ball), 10);
    const marked = striker.stage !== 'idle' && metres > PIN_FROM_METRES;
    movePin(
      this.readout.cup,
      marked ? { ...pinAt({ ...cup, y: cup.y + PIN_HEIGHT }, camera, size), metres } : undefined,
    );
    movePin(this.readout.ball, overhead ? pinAt(ball, camera, size) : undefined);
  }
}
