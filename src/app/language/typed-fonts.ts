// Fonts for the Chinese, Japanese and Korean names that players type, on a system that has none of its own.
import juaUrl from '@fontsource/jua/files/jua-korean-400-normal.woff2?url';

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
  // Firefox writes the code in the box, and so cannot be asked this way. It gets the fonts on Linux, where they can be missing.
  if (/Linux.*Firefox/.test(navigator.userAgent)) return true;
  return pictureOf(character) === pictureOf(UNASSIGNED);
}

/** The browser downloads only the slices that a name needs. The families are named in `--font`. */
export async function addTypedFonts(): Promise<void> {
  if (systemLacks('한'))
    document.fonts.add(new FontFace('Jua', `url(${juaUrl})`, { unicodeRange: 'U+3131-318E,U+AC00-D7A3' }));
  if (systemLacks('语') || systemLacks('あ')) await import('@fontsource-variable/noto-sans-sc/wght.css');
}
