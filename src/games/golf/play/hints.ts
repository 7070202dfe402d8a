import type { Play } from './play.ts';
import type { Presenter } from './presenter.ts';

export class Hints {
  speed: number | undefined;
  thinking = false;
  readonly ask: () => void;

  constructor(_play: Play, _presenter: Presenter, notify: (text: string) => void) {
    this.ask = () => notify('Hints are not available yet.');
  }

  forget(): void {}

  dispose(): void {}
}
