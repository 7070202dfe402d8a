// The app's side of photo mode and clips, which are downloaded when they are first asked for.
import { i18n } from '#i18n/i18n.ts';
import { Actions } from '#platform/input/actions.ts';
import { RouteError, type Screen, type Services } from '#platform/screen.ts';
import { topModal } from '#ui/top-layer.ts';
import { isFailedDownload } from './error-screen.tsx';
import type { ScreenStack } from './screen-stack.ts';
import { isRemapped } from './settings/remapped.ts';

const CAPTURE_KEYS = { photo: ['KeyO'], clip: ['KeyG'] } as const;

interface CaptureHost {
  readonly services: Services;
  readonly stack: ScreenStack;
  setPaused(paused: boolean): void;
}

/** The game below is whole, so a failed download is no reason to stop it. */
function explainDownload(error: unknown): never {
  if (!isFailedDownload(error)) throw error;
  throw new RouteError(() => i18n._('Part of the game did not arrive. Check your connection.'));
}

/** Both stop the game's time, which an online game cannot allow. */
export function offersCapture(screen: Screen): boolean {
  return screen.presenter !== undefined && !screen.online;
}

export class CaptureLauncher {
  readonly #host: CaptureHost;
  readonly #keys: Actions<keyof typeof CAPTURE_KEYS>;

  constructor(host: CaptureHost) {
    this.#host = host;
    this.#keys = new Actions(host.services.input, CAPTURE_KEYS);
  }

  /** Call it in each frame. */
  readKeys(screen: Screen, paused: boolean): void {
    const tool = (['photo', 'clip'] as const).find((name) => this.#keys.pressed(name));
    if (!tool || !offersCapture(screen) || (!paused && topModal())) return;
    if (isRemapped(CAPTURE_KEYS[tool][0], this.#host.services, screen)) return;
    const opens = tool === 'photo' || screen.moment !== undefined;
    // Play must not go on by itself afterwards. A flight's results can wait as they are.
    if (opens && screen.status().phase !== 'over') this.#host.setPaused(true);
    // The pause menu must enter the history first, or Back would close it from under the tool.
    requestAnimationFrame(() => this.open(tool));
  }

  open(tool: 'photo' | 'clip'): void {
    const { services, stack } = this.#host;
    const screen = stack.top.peek()?.screen;
    if (stack.busy || !screen || !offersCapture(screen)) return;
    if (tool === 'photo') {
      const load = () => import('./photo/screen.tsx').catch(explainDownload);
      stack.openTool(async () => new (await load()).PhotoScreen(services, screen.presenter!), 'same scene');
      return;
    }
    const { moment } = screen;
    if (!moment) {
      services.notify(() => i18n._('There is nothing to make a clip of yet.'));
      return;
    }
    const open = async (): Promise<Screen> =>
      (await import('#lab/clip/screen.tsx')).openClipScreen(services, moment);
    stack.openTool(() => open().catch(explainDownload), 'own scene');
  }
}
