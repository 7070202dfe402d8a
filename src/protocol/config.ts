// Where a site's server is. The site has a small file that names one, which `birdie serve` answers itself.

export const CONFIG_FILE = 'config.json';
const TIMEOUT_MILLISECONDS = 5000;

export interface SiteConfig {
  /** The server's address, which may be relative to the site. */
  readonly server: string | null;
  /** Where others on the network find a site that this browser has opened as `localhost`. */
  readonly networkUrl?: string;
}

/** `url` ends in a slash, and routes such as `api/health` are relative to it. */
export type ServerLookup =
  | { readonly url: string; readonly networkUrl?: string; readonly missing?: undefined }
  /** `not-named` is a static site without a server. `unreachable` may pass, as when the player is offline. */
  | { readonly url?: undefined; readonly missing: 'not-named' | 'unreachable' };

/** What `api/health` answers. */
export interface ServerHealth {
  readonly ok: boolean;
  /** False while the database cannot be reached, and the server has rooms only. */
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

/** Some hosts answer any missing file with a page, so what cannot be read names no server. */
async function readConfig(response: Response, site: string): Promise<ServerLookup> {
  try {
    const { server, networkUrl } = (await response.json()) as SiteConfig;
    const url = server ? new URL(server.replace(/\/?$/, '/'), site).href : '';
    return /^https?:/.test(url) ? { url, networkUrl } : { missing: 'not-named' };
  } catch {
    return { missing: 'not-named' };
  }
}

/** Finds the server of the site at `site`, which in a page is `document.baseURI`. It never throws or remembers. */
export async function findServer(site: string): Promise<ServerLookup> {
  try {
    const config = await fetchFresh(new URL(CONFIG_FILE, site));
    if (config.status >= 500) return { missing: 'unreachable' };
    const named = await readConfig(config, site);
    if (named.missing) return named;
    const health = (await (await fetchFresh(new URL('api/health', named.url))).json()) as ServerHealth;
    return health.ok ? named : { missing: 'unreachable' };
  } catch {
    return { missing: 'unreachable' };
  }
}
