/**
 * The scripts that a name may be typed in, each with sample letters. A system that lacks any of those gets the
 * script's font, which scripts/languages/typed-fonts.ts builds.
 */
export const TYPED_SCRIPTS = {
  latin: 'Łễɛ',
  greek: 'λ',
  cyrillic: 'жә',
  hebrew: 'ש',
  arabic: 'عے',
  devanagari: 'क',
  bengali: 'ক',
  tamil: 'க',
  thai: 'ก',
  hangul: '한',
  han: '语陳あ',
  emoji: '⛳🟧🥇',
};
