/** Made by scripts/vite/catalogues.ts. */
declare module 'virtual:languages' {
  /** The codes of the languages that have a catalogue. */
  export const OFFERED_LANGUAGES: readonly string[];
}
