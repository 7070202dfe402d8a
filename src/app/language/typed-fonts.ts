// Fonts for the names that players type, and for emoji, on a system that has none of its own.
import { TYPED_SCRIPTS } from '#i18n/typed-scripts.ts';
import { fontChanges } from '#ui/font-changes.ts';

/** A character that no font has, so that it draws as a box. */
const UNASSIGNED = '\u{10FFFF}';

function pictureOf(character: string): string {
  const context = new OffscreenCanvas(24, 24).getContext('2d', { willReadFrequently: true })!;
  context.font = '20px sans-serif';
  context.fillText(character, 0, 20);
  return context.getImageData(0, 0, 24, 24).data.join();
}

/** Chromium and Safari draw one box for all that they lack. */
function systemLacks(character: string): boolean {
  // Firefox writes the code in the box, and so cannot be asked this way. It gets the fonts on Linux, where
  // they can be missing, but brings its own emoji.
  if (/Linux.*Firefox/.test(navigator.userAgent)) return !/\p{Emoji}/u.test(character);
  return pictureOf(character) === pictureOf(UNASSIGNED);
}

function announceChange(): void {
  fontChanges.value++;
}

/** Declares the font of each script that the system lacks. The browser downloads only the slices that some text needs. */
export function addTypedFonts(): void {
  for (const [script, sample] of Object.entries(TYPED_SCRIPTS)) {
    if (![...sample].some(systemLacks)) continue;
    const link = { rel: 'stylesheet', href: `languages/typed/${script}.css`, onload: announceChange };
    document.head.append(Object.assign(document.createElement('link'), link));
  }
  document.fonts.addEventListener('loadingdone', announceChange);
}
