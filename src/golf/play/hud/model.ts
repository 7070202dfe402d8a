// What golf's HUD shows, as signals. Each is set only when its value changes, so only its readers are drawn again.
import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Caddie } from '#golf/caddie/caddie.ts';
import type { GolfActions } from '#golf/play/actions.ts';
import type { GolfAction } from '#golf/play/bindings.ts';
import { powerOf } from '#golf/play/controls/curves.ts';
import type { StrikeStage } from '#golf/play/controls/striker.ts';
import type { TeePlacer, TeeSpot } from '#golf/play/controls/tee-placer.ts';
import type { GolfControlTuning } from '#golf/play/controls/tunables.ts';
import type { RoundFlow } from '#golf/play/flow.ts';
import type { StrikeStyle } from '#golf/play/preferences.ts';
import { type GolfAchievement, prizeName } from '#golf/play/progress/achievements.ts';
import type { Golfer } from '#golf/play/progress/party.ts';
import type { RoomExtras } from '#golf/play/room.ts';
import type { LocalRound } from '#golf/play/round/local-round.ts';
import { nearestCup } from '#golf/play/round/pace.ts';
import type { PhysicsDownload } from '#golf/play/round/physics-download.ts';
import type { RoundScene } from '#golf/play/scene.ts';
import type { RoundScores } from '#golf/play/standings.ts';
import type { GolfRival } from '#golf/share/ghost.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { PLAIN_PUTT } from '#sim/golf/rules/commands.ts';
import { copyState, type RoundState } from '#sim/golf/rules/state.ts';
import { BannerQueue } from '#ui/banner-queue.ts';
import { goalToast } from '#ui/goals.tsx';
import { eventBanner, turnBanner } from './banners.tsx';
import { movePin, type Pin, pinAt } from './pins.ts';
import type { Question } from './question.tsx';

/** The cup's pin stands this many metres up, over the flag. */
const PIN_HEIGHT = 0.76;
/** Nearer than this the cup is plain to see, and a pin would be in the way. */
const MIN_PIN_METRES = 1.2;

/** All that the HUD's components read and call. */
export interface GolfHud {
  readonly model: GolfHudModel;
  /** For what never changes, such as the plan and the holes, and for the final results. */
  readonly local: LocalRound;
  readonly rival: GolfRival | undefined;
  readonly services: Services;
  readonly actions: GolfActions;
  readonly keys: Actions<GolfAction>;
  readonly placer: TeePlacer;
  readonly caddie: Caddie;
  readonly style: ReadonlySignal<StrikeStyle>;
  readonly hintPending: ReadonlySignal<boolean>;
  readonly newBest: ReadonlySignal<boolean>;
  readonly physics: PhysicsDownload;
  readonly room: RoomExtras['hud'] | undefined;
}

export interface GolfHudProps {
  readonly hud: GolfHud;
}

export class GolfHudModel {
  readonly golfers: readonly Golfer[];
  /** A copy of the round's state, as of its latest event. */
  readonly state: Signal<RoundState>;
  readonly scores: ReadonlySignal<RoundScores>;
  readonly scene: Signal<RoundScene>;
  /** The player whose ball is watched. */
  readonly player = signal(0);
  readonly stage = signal<StrikeStage>('idle');
  readonly power = signal(0);
  readonly shape = signal(PLAIN_PUTT);
  /** The power of this player's last stroke, and the power that a hint asks for. */
  readonly lastPower = signal<number | undefined>(undefined);
  readonly hintPower = signal<number | undefined>(undefined);
  /** Half the tee area's size while the ball may be placed, and the ball's spot in it. */
  readonly teeReach = signal<TeeSpot | undefined>(undefined);
  readonly teeRight = signal(0);
  readonly teeAhead = signal(0);
  readonly placing = signal(false);
  readonly canRerun = signal(false);
  readonly canPickUp = signal(false);
  /** Whether a stroke waits for the physics to download. */
  readonly waiting = signal(false);
  readonly tuned = signal(false);
  readonly restarted = signal(false);
  readonly coins = signal(0);
  readonly secondsLeft = signal(0);
  /** The watched player's own time on this hole. */
  readonly secondsTaken = signal(0);
  readonly cupPin = signal<Pin | undefined>(undefined);
  readonly ballPin = signal<Pin | undefined>(undefined);
  readonly overhead = signal(false);
  readonly scorecardOpen = signal(false);
  readonly question = signal<Question | undefined>(undefined);
  readonly banners = new BannerQueue();
  readonly awards = new BannerQueue();
  readonly #flow: RoundFlow;
  readonly #tuning: GolfControlTuning;
  readonly #lastSpeeds: number[] = [];

  constructor(
    flow: RoundFlow,
    golfers: readonly Golfer[],
    tuning: GolfControlTuning,
    scores?: ReadonlySignal<RoundScores>,
  ) {
    this.#flow = flow;
    this.#tuning = tuning;
    this.golfers = golfers;
    this.state = signal(copyState(flow.local.round.state));
    this.scores = scores ?? computed(() => this.#scoresAt(this.state.value));
    this.scene = signal(flow.scene);
    flow.local.match.listen({ ticked: () => this.#ticked() });
  }

  /** Whether one of the round's own dialogs is open. */
  get hasDialog(): boolean {
    return this.scorecardOpen.peek() || this.question.peek() !== undefined;
  }

  /** Called once a frame. `hintSpeed` is that of the hint now shown. */
  advance(seconds: number, hintSpeed?: number): void {
    batch(() => {
      this.#readFlow();
      this.hintPower.value = this.#powerOf(hintSpeed);
      this.banners.advance(seconds);
      this.awards.advance(seconds);
    });
  }

  sceneChanged(): void {
    const { scene, striker, player, local } = this.#flow;
    const keepsBanner =
      this.scene.peek().type === 'play' && (scene.type === 'play' || scene.type === 'cheer');
    batch(() => {
      if (!keepsBanner) this.banners.clear();
      // A room plays on behind a dialog, so one must not outlast its scene, or hide the start of a turn.
      if (scene.type !== 'play' || striker.stage === 'aim') this.scorecardOpen.value = false;
      if (local.link) this.question.value = undefined;
      if (striker.stage === 'aim' && this.golfers.length > 1)
        this.banners.push(turnBanner(this.golfers[player]!, local.link !== undefined));
      this.#readFlow();
    });
  }

  award(won: GolfAchievement): void {
    const unlocked: LazyText = () => i18n._('Unlocked: {prize}', { prize: prizeName(won.prize) });
    this.awards.push(goalToast(() => won.name, unlocked));
  }

  /** Called after the camera has moved, with the place where the ball is drawn. */
  placePins(ball: Readonly<Vec3>, { camera, size }: Pick<Stage, 'camera' | 'size'>, overhead: boolean): void {
    const { striker, local } = this.#flow;
    const cup = nearestCup(local.round.hole, ball);
    const metres = roundTo(distance(cup, ball), 10);
    const pinned = striker.stage !== 'idle' && metres > MIN_PIN_METRES;
    movePin(
      this.cupPin,
      pinned ? { ...pinAt({ ...cup, y: cup.y + PIN_HEIGHT }, camera, size), metres } : undefined,
    );
    movePin(this.ballPin, overhead ? pinAt(ball, camera, size) : undefined);
  }

  #ticked(): void {
    const { local } = this.#flow;
    const { state, events } = local.round;
    if (events.length > 0) this.state.value = copyState(state);
    for (const event of events) {
      if (event.type === 'strike') this.#lastSpeeds[event.player] = event.speed;
      if (event.type === 'strike' || event.type === 'hole') this.banners.clear();
      const banner = eventBanner(event, local, this.golfers);
      if (banner) this.banners.replace(banner);
    }
  }

  #scoresAt({ cards, holeIndex }: RoundState): RoundScores {
    const { plan, round, keeper } = this.#flow.local;
    return {
      format: plan.format ?? 'strokes',
      golfers: this.golfers,
      cards: keeper.cards.map((card) => [...card]),
      pars: round.setup.holes.map(({ par }) => par),
      first: plan.first,
      hole: holeIndex,
      holesOver: cards[0]!.length,
    };
  }

  #readFlow(): void {
    const { scene, player, striker, placer, canRerun, local } = this.#flow;
    this.scene.value = scene;
    this.player.value = player;
    this.stage.value = striker.stage;
    this.power.value = striker.power;
    this.shape.value = striker.shape;
    this.lastPower.value = this.#powerOf(this.#lastSpeeds[player]);
    this.teeReach.value = placer.reach;
    [this.teeRight.value, this.teeAhead.value] = placer.spot;
    this.placing.value = placer.active;
    this.canRerun.value = canRerun;
    this.canPickUp.value = this.#flow.canPickUp;
    this.waiting.value = local.waiting;
    this.restarted.value = local.restarted;
    this.coins.value = local.dash?.coins ?? 0;
    this.secondsLeft.value = Math.ceil(local.dash?.secondsLeft ?? 0);
    this.secondsTaken.value = Math.floor((local.keeper.ticks[player] ?? 0) / TICKS_PER_SECOND);
  }

  #powerOf(speed: number | undefined): number | undefined {
    return speed === undefined ? undefined : powerOf(speed, this.#tuning);
  }
}
