// The router: it finds the screen that an address's hash names.

import { i18n } from '#i18n/i18n.ts';
import { type OpenScreen, type Route, RouteError } from '#platform/screen.ts';
import { addressOfLink, findLink, findTuningLink } from '#sim/files/link-text.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';

export const TITLE_ADDRESS = '#/';

/** Each screen's code is downloaded when it is first opened. */
const SCREENS: Readonly<Record<string, () => Promise<OpenScreen>>> = {
  '': async () => (await import('./title/screen.tsx')).openTitle,
  today: async () => (await import('./title/screen.tsx')).openTitleAtToday,
  golf: async () => (await import('#golf/index.ts')).openGolf,
  editor: async () => (await Promise.all([import('#editor/index.ts'), loadShapeCompiler()]))[0].openEditor,
  flyer: async () => (await import('#flyer/index.ts')).openFlyer,
  hangar: async () => (await import('#sortie/hangar/screen.tsx')).openHangar,
  benchmark: async () => (await import('./benchmark/screen.tsx')).openBenchmark,
  room: async () => (await import('./room.ts')).openRoomAddress,
  course: async () => (await import('./share/routes.ts')).openCourseLink,
  challenge: async () => (await import('./share/routes.ts')).openChallenge,
  tuning: async () => (await import('./share/routes.ts')).tuningLinkOpener(findDestination),
  replay: async () => (await import('./share/routes.ts')).openReplay,
  open: async () => (await import('./share/routes.ts')).openReplay,
};

interface Destination {
  readonly route: Route;
  load(): Promise<OpenScreen>;
}

/** A seed may hold a bare `%`, which is then taken literally. */
function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** Throws a RouteError for an address that leads nowhere. */
export function findDestination(hash: string): Destination {
  const [, path = '', query] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash)!;
  const [name = '', ...parts] = path.replace(/\/+$/, '').split('/').map(decode);
  const key = name.toLowerCase();
  // A chat app may have encoded a link's slashes, or broken its first word.
  const link = Object.hasOwn(SCREENS, key) ? undefined : (findLink(`#${path}`) ?? findTuningLink(`#${path}`));
  if (link) return findDestination(addressOfLink(link));
  if (!Object.hasOwn(SCREENS, key) || (key === '' && parts.length > 0)) {
    throw new RouteError(() =>
      i18n._('There is no page called “{name}”.', { name: decode(path).slice(0, 60) }),
    );
  }
  return { route: { parts, query: new URLSearchParams(query) }, load: SCREENS[key]! };
}
