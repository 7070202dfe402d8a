import { FlyerPresenter } from '#flyer/presenter.ts';
import type { Outfit } from '#flyer/view/plane/outfits.ts';
import type { PresenterFrame } from '#platform/presenter.ts';
import type { Services } from '#platform/screen.ts';
import type { SortieMatch } from '#sim/sortie/game.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { SortieSound } from './sound/sortie-sound.ts';
import { SortieView } from './view/sortie-view.ts';

/** Draws and sounds a sortie, live or replayed: the flight, with the fight on top. */
export class SortiePresenter extends FlyerPresenter<Sortie> {
  readonly fightView: SortieView;
  readonly #fightSound: SortieSound;

  constructor(services: Services, match: SortieMatch, outfit: Outfit) {
    const view = new SortieView(services, match.sim, outfit);
    const sound = new SortieSound(services.mixer);
    super(match, view.flyer, sound.flyer);
    this.fightView = view;
    this.#fightSound = sound;
  }

  override frame(frame: PresenterFrame): void {
    this.fightView.marksShown = !frame.bare;
    super.frame(frame);
  }

  override showColliders(shown: boolean): void {
    this.fightView.showColliders(shown);
  }

  protected override ticked(): void {
    // A tick that a chest held moved nothing. The one that opened the chest has its event.
    if (this.sim.held && this.sim.events.length === 0) return;
    this.fightView.ticked();
    this.#fightSound.hear(this.sim);
  }

  protected override jumped(): void {
    this.fightView.reset(this.sim);
  }

  protected override draw(seconds: number, alpha: number): void {
    if (this.sim.held) this.fightView.frame(0, 1);
    else this.fightView.frame(seconds, alpha);
  }

  protected override disposeView(): void {
    this.fightView.dispose();
  }
}
