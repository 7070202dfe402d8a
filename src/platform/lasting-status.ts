/** Fields of `window.birdie.status()` that belong to no one screen, and so stay while the next one loads. */
export const lastingStatus = new Map<string, () => unknown>();
