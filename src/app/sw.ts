// The service worker. It stores every file of the site, one at a time, and then answers from that copy.
import { addPlugins, cleanupOutdatedCaches, type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';
import { LOADING_LOCK } from './loading-lock.ts';

/** TypeScript cannot have a worker's globals beside a page's, so these are the few that are used. */
declare const self: {
  /** The build puts the list of files here. */
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly clients: { claim(): Promise<void> };
  addEventListener(
    type: 'activate',
    listener: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

/** A tab that is hidden while it loads holds its lock until it is shown again. */
const LONGEST_WAIT_MILLISECONDS = 20_000;

async function afterLoading(request: Request): Promise<Request> {
  const signal = AbortSignal.timeout(LONGEST_WAIT_MILLISECONDS);
  await navigator.locks.request(LOADING_LOCK, { signal }, () => {}).catch(() => {});
  return new Request(request, { priority: 'low' });
}

addPlugins([
  {
    requestWillFetch: async ({ request, event }) =>
      event.type === 'install' ? afterLoading(request) : request,
  },
]);
// `?quality=low` is the same page.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
cleanupOutdatedCaches();
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
