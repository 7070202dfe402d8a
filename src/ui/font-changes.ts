import { signal } from '@preact/signals';

/** Counts up as fonts for typed names arrive. The page's text follows them by itself, but a canvas must be drawn again. */
export const fontChanges = signal(0);
