// Where a site's server is. The site has a small file that names one, which `birdie serve` answers itself.

export const CONFIG_FILE = 'config.json';
const TIMEOUT_MILLISECONDS = 5000;

/** `url` ends in a slash, and routes such as `api/health` are relative to it. */
export type ServerLookup =
  | { readonly url: string; readonly missing?: undefined }
  /** `not-named` is a static site without a server. `unreachable` may pass, as when the player is offline. */
  | { readonly url?: undefined; readonly missing: 'not-named' | 'unreachable' };

/** What `api/health` answers. */
export interface Health {
  readonly ok: boolean;
  /** False where the database could not be loaded, and the server has rooms only. */
  readonly boards: boolean;
}

/** The body of every refusal under `api/`. The browser has its own words for each `error`. */
export interface RefusalBody<Code extends string = string> {
  readonly error: Code;
  readonly message: string;
}

function fetchFresh(url: URL): Promise<Response> {
  return fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
}

/** The server's address in a config file, if it holds one. Some hosts answer any missing file with a page. */
async function serverNamedIn(response: Response, site: string): Promise<URL | undefined> {
  try {
    const { server } = (await response.json()) as { server?: unknown };
    if (typeof server !== 'string' || server === '') return undefined;
    const url = new URL(server.replace(/\/?$/, '/'), site);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Finds the server of the site at `site`, which in a page is `document.baseURI`. It never throws or remembers. */
export async function findServer(site: string): Promise<ServerLookup> {
  try {
    const config = await fetchFresh(new URL(CONFIG_FILE, site));
    if (config.status >= 500) return { missing: 'unreachable' };
    const url = await serverNamedIn(config, site);
    if (!url) return { missing: 'not-named' };
    const health = (await (await fetchFresh(new URL('api/health', url))).json()) as Health;
    return health.ok ? { url: url.href } : { missing: 'unreachable' };
  } catch {
    return { missing: 'unreachable' };
  }
}
