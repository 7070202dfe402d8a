import type { GolfPresenter } from '#golf/presenter.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { turnBetween } from '#sim/core/trig.ts';
import { goalToast } from '#ui/goals.tsx';
import type { RoundFlow } from './flow.ts';
import type { GolfHudModel } from './hud/model.ts';
import { GOLF_ACHIEVEMENTS } from './progress/achievements.ts';
import { hiddenBallTally } from './progress/hidden-balls.ts';
import { withHiddenBall } from './progress/scoring.ts';
import { GOLF_RECORDS } from './records.ts';

/** The player is looking around once the camera, or else the aim, has been turned by so many degrees. */
const LOOKING = { camera: 3, aim: 12 };

interface SearchParts {
  readonly flow: Pick<RoundFlow, 'striker'>;
  readonly presenter: Pick<GolfPresenter, 'view' | 'camera' | 'shot'>;
  readonly hud: Pick<GolfHudModel, 'award' | 'awards'>;
}

/** Lets the player find a place's hidden balls by looking at them, and saves each find at once. */
export class BallSearch {
  readonly #services: Pick<Services, 'saves' | 'stage' | 'mixer'>;
  readonly #parts: SearchParts;
  /** The aim that this turn began with. */
  #openingLine: number | undefined;

  constructor(services: Pick<Services, 'saves' | 'stage' | 'mixer'>, parts: SearchParts) {
    this.#services = services;
    this.#parts = parts;
  }

  /** Call it after the camera has moved. */
  frame(seconds: number): void {
    const { saves, stage } = this.#services;
    const { view } = this.#parts.presenter;
    const { placed } = view.venue;
    if (!placed) return;
    const { hiddenBall, courseId, key } = placed;
    hiddenBall.present = !saves.read(GOLF_RECORDS).peek().hiddenBalls.includes(key);
    const watched = this.#isLookingAround() && hiddenBall.present && placed.showsHiddenBall(stage.camera);
    if (!hiddenBall.gaze(watched, seconds)) return;
    view.sparkle(hiddenBall.at);
    this.#keep(courseId, key);
  }

  #isLookingAround(): boolean {
    const { flow, presenter } = this.#parts;
    const { stage, line } = flow.striker;
    this.#openingLine = stage === 'idle' ? undefined : (this.#openingLine ?? line);
    const aimed = Math.abs(turnBetween(this.#openingLine ?? line, line)) > LOOKING.aim;
    return presenter.shot === 'follow' && (aimed || Math.abs(presenter.camera.gimbal.yaw) > LOOKING.camera);
  }

  #keep(courseId: string, key: string): void {
    const { saves, mixer } = this.#services;
    const { hud } = this.#parts;
    saves.update(GOLF_RECORDS, (old) => {
      const records = withHiddenBall(old, key);
      const { found, total } = hiddenBallTally(records, courseId);
      const tally: LazyText = () => i18n._('{found, number} of {total, number} found', { found, total });
      hud.awards.push(goalToast(() => i18n._('A hidden ball!'), tally));
      for (const id of records.achievements.slice(old.achievements.length))
        hud.award(GOLF_ACHIEVEMENTS.find((won) => won.id === id)!);
      return records;
    });
    mixer.click('reward');
  }
}
