// A flag in localStorage says whether IndexedDB holds an image, so that nobody else opens the database.
const KEY = 'birdie.has-images';

export function hasStoredImages(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

/** Throws where storage is blocked. */
export function flagStoredImages(any: boolean): void {
  if (any) localStorage.setItem(KEY, '1');
  else localStorage.removeItem(KEY);
}
