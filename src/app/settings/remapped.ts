import type { Screen, Services } from '#platform/screen.ts';

const SCHEMES: Readonly<Record<string, string>> = { replay: 'viewer', photo: 'viewer' };

/** Whether the player has given this key a job on this screen, which then comes before any of the app's. */
export function isRemapped(code: string, { input }: Services, screen: Screen): boolean {
  return Object.values(input.remaps.peek()[SCHEMES[screen.name] ?? screen.name] ?? {}).includes(code);
}
