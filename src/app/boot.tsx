// Starts the game: creates the renderer and the app, and connects them to the page and its events.
import { render } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { followMidnight } from '#platform/today.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { pageHistory } from '#ui/history.ts';
import { App } from './app.ts';
import { isFailedDownload, showErrorScreen, showMissingPart } from './error-screen.tsx';
import { followLanguage, languageFailure, showFirstLanguage } from './language/choice.ts';
import { watchForTypedScripts } from './language/font-probe.ts';
import { LoadingScreen } from './loading-screen.ts';
import { keepOffline } from './offline.ts';
import { openOnDropAndPaste } from './share/drop-and-paste.ts';
import { Shell } from './shell.tsx';

const PREFETCH_AFTER_MILLISECONDS = 2000;

/** Whatever takes the player away pauses the game, and lets go of their keys. */
function pauseWhenAway(app: App): void {
  const { device } = app.services.input;
  window.addEventListener('blur', () => app.playerLeft());
  app.services.input.onBrowserEscape(() => app.setPaused(true));
  window.addEventListener('gamepaddisconnected', () => device.peek() === 'gamepad' && app.playerLeft());
  document.addEventListener('visibilitychange', () => document.hidden && app.playerLeft());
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

async function start(): Promise<void> {
  const options = new URLSearchParams(location.search);
  const languageArrived = await showFirstLanguage();
  watchForTypedScripts();
  const loadingScreen = new LoadingScreen();
  loadingScreen.progress(0.4, i18n._('Loading Birdie'));
  const renderer = await createRenderer(options.get('renderer'));
  document.getElementById('stage')!.append(renderer.domElement);
  const app = new App(renderer, loadingScreen, options.get('quality'));
  const { mixer } = app.services;
  if (!languageArrived) app.services.notify(languageFailure);
  followLanguage(app.services);
  stopOnError(app);
  pauseWhenAway(app);
  followMidnight();
  openOnDropAndPaste(app);
  window.addEventListener('storage', ({ key }) => app.services.saves.refresh(key));
  // A page in the back-forward cache hears nothing of other tabs' writes.
  window.addEventListener('pageshow', ({ persisted }) => persisted && app.services.saves.refresh(null));
  pageHistory().start(() => app.stack.openAddress());
  soundButtons(mixer);
  mixer.attach(window);
  Object.assign(window, { birdie: Object.freeze({ status: () => app.status() }) });
  render(<Shell app={app} />, document.getElementById('overlay')!);
  app.graphics.start();
  await app.stack.openAddress();
  // Prefetching waits, so that it does not compete with the first screen. A failed download is retried when it is needed.
  setTimeout(async () => {
    await loadRapier().catch(() => {});
    keepOffline(app.services.notify, () => app.stack.busy);
  }, PREFETCH_AFTER_MILLISECONDS);
}

export function boot(): void {
  Object.assign(window, { birdie: { status: () => ({ screen: 'loading', ready: false }) } });
  start().catch(showErrorScreen);
}
