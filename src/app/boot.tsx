import { render } from 'preact';
import { createRenderer } from '../platform/render/renderer.ts';
import { App } from './app.ts';
import { Curtain } from './curtain.ts';
import { Shell } from './shell.tsx';
import { showTrouble } from './trouble.tsx';

/** Whatever takes the player away pauses the game, and lets go of their keys. */
function pauseWhenAway(app: App): void {
  window.addEventListener('blur', () => app.setPaused(true));
  window.addEventListener(
    'gamepaddisconnected',
    () => app.services.input.device.peek() === 'gamepad' && app.setPaused(true),
  );
  document.addEventListener('visibilitychange', () => document.hidden && app.setPaused(true));
}

async function start(): Promise<void> {
  const curtain = new Curtain();
  curtain.progress(0.4, 'Loading Birdie');
  const options = new URLSearchParams(location.search);
  const renderer = await createRenderer(document.querySelector('canvas')!, options.get('renderer'));
  const app = new App(renderer, curtain, options.get('quality'));
  const stop = (error: unknown): void => {
    renderer.setAnimationLoop(null);
    app.services.mixer.setPaused(true);
    showTrouble(error);
  };
  renderer.onDeviceLost = ({ message }) => stop(`The graphics device was lost: ${message}`);
  window.addEventListener('error', ({ error }) => error && stop(error));
  window.addEventListener('unhandledrejection', ({ reason }) => stop(reason));
  window.addEventListener('hashchange', () => app.openAddress());
  document.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('#overlay button')) app.services.mixer.click('select');
  });
  pauseWhenAway(app);
  app.services.mixer.attach(window);
  Object.assign(window, { birdie: Object.freeze({ status: () => app.status() }) });
  render(<Shell app={app} />, document.getElementById('overlay')!);
  renderer.setAnimationLoop(() => app.frame());
  app.openAddress();
}

export function boot(): void {
  Object.assign(window, { birdie: { status: () => ({ screen: 'loading', ready: false }) } });
  start().catch(showTrouble);
}
