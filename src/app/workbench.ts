/** The app's side of the tuning panel. */
export class Workbench {
  /** Scales the time that a screen is given. */
  speed = 1;

  show(): void {}

  toggle(): void {}
}
