import { Saves } from '#platform/storage/saves.ts';
import { Inventory } from '#sortie/hangar/inventory.ts';
import { HANGAR } from '#sortie/hangar/save.ts';

export const KEY = `birdie.${HANGAR.name}`;

/** Storage that outlives its tabs. Once `writesLeft` runs out the tab is as good as closed: nothing more is stored. */
export function createBrowser(stored = undefined) {
  const keys = new Map(stored ? [[KEY, JSON.stringify({ version: 1, data: stored })]] : []);
  const browser = {
    keys,
    told: [],
    writesLeft: Number.POSITIVE_INFINITY,
    openTab() {
      browser.writesLeft = Number.POSITIVE_INFINITY;
      const shelf = {
        getItem: (key) => keys.get(key) ?? null,
        setItem: (key, text) => browser.writesLeft-- > 0 && keys.set(key, text),
        removeItem: (key) => keys.delete(key),
      };
      const saves = new Saves(
        () => shelf,
        (trouble) => browser.told.push(trouble()),
      );
      return { saves, inventory: new Inventory(saves, () => {}) };
    },
  };
  return browser;
}
