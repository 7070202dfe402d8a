/**
 * A browser loads a font only for a character that all those before it in `--font` lack. So this last one, which
 * has no file, tells when such a character first shows, on the page or on a canvas.
 */
export function watchForTypedScripts(): void {
  const probe = new FontFace('birdie-probe', 'local(none)', { unicodeRange: 'U+100-2FFFF' });
  document.fonts.add(probe);
  probe.loaded.catch(async () => (await import('./typed-fonts.ts')).addTypedFonts()).catch(() => {});
}
