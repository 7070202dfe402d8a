import { i18n } from '#i18n/i18n.ts';

/**
 * Stores the whole site for offline play. A new version waits until every Birdie tab has closed, so it never
 * interrupts a round, nor takes away a file that an open page has yet to load.
 */
export async function keepOffline(notify: (text: string) => void): Promise<void> {
  if (!import.meta.env.PROD) return;
  try {
    const registration = await navigator.serviceWorker.register('./sw.js');
    if (registration.waiting)
      notify(i18n._('A new Birdie is ready. It starts after you close all its tabs.'));
  } catch {
    // Plain HTTP and some frames have no service workers. The game needs none while it is online.
  }
}
