import { i18n, type LazyText } from '#i18n/i18n.ts';
import { LOADING_LOCK } from './loading-lock.ts';

/** The first copy waits until no screen has loaded for this long, so that it is not in the way of the first game. */
const QUIET_MILLISECONDS = 10_000;
const POLL_MILLISECONDS = 200;

/** Resolves once `condition` has held for so long without a break. */
async function whenSteady(condition: () => boolean, milliseconds = 0): Promise<void> {
  let since = performance.now();
  while (!condition() || performance.now() - since < milliseconds) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    if (!condition()) since = performance.now();
  }
}

/** Holds back the service worker's downloads whenever the player is waiting for a screen. */
async function giveWay(registration: ServiceWorkerRegistration, isLoading: () => boolean): Promise<void> {
  while (registration.installing) {
    await whenSteady(() => isLoading() || !registration.installing);
    await navigator.locks.request(LOADING_LOCK, { mode: 'shared' }, () => whenSteady(() => !isLoading()));
  }
}

/**
 * Stores the whole site for offline play. A new version waits until every Birdie tab has closed, so it never
 * interrupts a round, nor takes away a file that an open page has yet to load.
 */
export async function keepOffline(notify: (text: LazyText) => void, isLoading: () => boolean): Promise<void> {
  if (!import.meta.env.PROD) return;
  try {
    if (!navigator.serviceWorker.controller) await whenSteady(() => !isLoading(), QUIET_MILLISECONDS);
    const registration = await navigator.serviceWorker.register('./sw.js');
    if (registration.waiting)
      notify(() => i18n._('A new Birdie is ready. It starts after you close all its tabs.'));
    await giveWay(registration, isLoading);
    registration.onupdatefound = () => giveWay(registration, isLoading);
    if (registration.active || registration.waiting) return;
  } catch {
    // Plain HTTP and some frames have no service workers. The game needs none while it is online.
  }
  // A copy that lost its connection goes on from where it stopped.
  window.addEventListener('online', () => keepOffline(notify, isLoading), { once: true });
}
