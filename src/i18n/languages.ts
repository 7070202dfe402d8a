// The table of languages. One is offered once `locales/` has a PO file named for its code.

/** A key of `TYPEFACES` in scripts/languages/fonts.ts. */
export type Typeface = 'nunito-latin' | 'nunito-cyrillic' | 'kosugi-maru' | 'jua' | 'noto-sans-sc';

export interface Language {
  /** In the language itself. */
  readonly name: string;
  /** For the letters that Fredoka lacks. */
  readonly typeface?: Typeface;
}

/** By BCP 47 tag, which also chooses the plurals and the formats of numbers and dates. */
export const LANGUAGES: Readonly<Record<string, Language>> = {
  en: { name: 'English' },
  es: { name: 'Español' },
  'pt-BR': { name: 'Português (Brasil)' },
  fr: { name: 'Français' },
  de: { name: 'Deutsch' },
  pl: { name: 'Polski', typeface: 'nunito-latin' },
  ru: { name: 'Русский', typeface: 'nunito-cyrillic' },
  ja: { name: '日本語', typeface: 'kosugi-maru' },
  ko: { name: '한국어', typeface: 'jua' },
  'zh-CN': { name: '简体中文', typeface: 'noto-sans-sc' },
};
