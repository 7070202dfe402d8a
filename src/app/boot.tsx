// Starts the game: creates the renderer and the app, and connects them to the page and its events.
import { render } from 'preact';
import type { WebGPURenderer } from 'three/webgpu';
import { i18n, loadLanguage } from '#i18n/i18n.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { pageHistory } from '#ui/history.ts';
import { App } from './app.ts';
import { isFailedDownload, showErrorScreen, showMissingPart } from './error-screen.tsx';
import { LoadingScreen } from './loading-screen.ts';
import { keepOffline } from './offline.ts';
import { openOnDropAndPaste } from './share/drop-and-paste.ts';
import { Shell } from './shell.tsx';

/** A browser needs a moment to bring its graphics process back. */
const RECOVERY_WAITS_MILLISECONDS = [300, 1000, 3000];
const PREFETCH_AFTER_MILLISECONDS = 2000;

/** Whatever takes the player away pauses the game, and lets go of their keys. */
function pauseWhenAway(app: App): void {
  const { device } = app.services.input;
  window.addEventListener('blur', () => app.setPaused(true));
  window.addEventListener('gamepaddisconnected', () => device.peek() === 'gamepad' && app.setPaused(true));
  document.addEventListener('visibilitychange', () => document.hidden && app.setPaused(true));
}

/** Clicks for menu buttons. It listens in the capture phase, since a press may remove its button. HUD buttons are silent. */
function soundButtons(mixer: Mixer): void {
  const sound = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('#overlay button:not([tabindex="-1"])'))
      mixer.click('select');
  };
  document.addEventListener('click', sound, { capture: true });
}

function stopOnError(app: App): void {
  const stop = (error: unknown): void => {
    app.services.stage.renderer.setAnimationLoop(null);
    app.services.mixer.setPaused(true);
    showErrorScreen(error);
  };
  window.addEventListener('error', ({ error }) => error && stop(error));
  window.addEventListener('unhandledrejection', (event) => {
    // A scene's own files are fetched behind the loading screen, so play can go on after any other failed download.
    if (!isFailedDownload(event.reason) || app.stack.busy) return stop(event.reason);
    event.preventDefault();
    app.setPaused(true);
    showMissingPart();
  });
}

async function createRendererAgain(asked: string | null): Promise<WebGPURenderer> {
  let failure: unknown;
  for (const wait of RECOVERY_WAITS_MILLISECONDS) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    try {
      return await createRenderer(asked);
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

/** Runs frames on the stage's renderer, and on a new one whenever the graphics device is lost. */
function keepDrawing(app: App, asked: string | null): void {
  const { stage } = app.services;
  const { renderer } = stage;
  const markLost = renderer.onDeviceLost.bind(renderer);
  renderer.setAnimationLoop(() => app.frame());
  renderer.onDeviceLost = (loss) => {
    if (renderer !== stage.renderer) return;
    markLost(loss);
    app.setPaused(true);
    app.stack.transition(async () => {
      stage.replaceRenderer(await createRendererAgain(asked));
      keepDrawing(app, asked);
      app.services.notify(i18n._('The browser reset its graphics. Nothing was lost.'));
    });
  };
}

async function start(): Promise<void> {
  const options = new URLSearchParams(location.search);
  await loadLanguage(options.get('lang'));
  const loadingScreen = new LoadingScreen();
  loadingScreen.progress(0.4, i18n._('Loading Birdie'));
  const renderer = await createRenderer(options.get('renderer'));
  document.getElementById('stage')!.append(renderer.domElement);
  const app = new App(renderer, loadingScreen, options.get('quality'));
  const { mixer } = app.services;
  stopOnError(app);
  pauseWhenAway(app);
  openOnDropAndPaste(app);
  window.addEventListener('storage', ({ key }) => app.services.saves.refresh(key));
  pageHistory().start(() => app.stack.openAddress());
  soundButtons(mixer);
  mixer.attach(window);
  Object.assign(window, { birdie: Object.freeze({ status: () => app.status() }) });
  render(<Shell app={app} />, document.getElementById('overlay')!);
  keepDrawing(app, options.get('renderer'));
  await app.stack.openAddress();
  // Prefetching waits, so that it does not compete with the first screen. A failed download is retried when it is needed.
  setTimeout(async () => {
    await loadRapier().catch(() => {});
    keepOffline(app.services.notify);
  }, PREFETCH_AFTER_MILLISECONDS);
}

export function boot(): void {
  Object.assign(window, { birdie: { status: () => ({ screen: 'loading', ready: false }) } });
  start().catch(showErrorScreen);
}
