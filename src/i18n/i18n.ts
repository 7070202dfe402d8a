// The one Lingui instance. A message's id is its English text, so English needs no download.
import { type Messages, setupI18n } from '@lingui/core';
import { type CompiledMessage, compileMessage } from '@lingui/message-utils/compileMessage';

interface Language {
  /** The locale that `Intl` formats numbers, dates and plurals in. */
  readonly formats: string;
  load(): Promise<Messages>;
}

const LANGUAGES: Readonly<Record<string, Language>> = {
  en: { formats: 'en-GB', load: async () => ({}) },
  // Greek formats expose any number, unit or date that did not go through `Intl`.
  pseudo: { formats: 'el', load: async () => (await import('./locales/en.po?pseudo')).default },
};

const compiled = new Map<string, CompiledMessage>();

/** The HUD asks for the same messages every frame, so each is parsed only once. */
function compileOnce(message: string): CompiledMessage {
  if (!compiled.has(message)) compiled.set(message, compileMessage(message));
  return compiled.get(message)!;
}

export const i18n = setupI18n({ locale: 'en', locales: 'en-GB', messages: { en: {} } }).setMessagesCompiler(
  compileOnce,
);

/** Switches to a language by its code. An unknown code gives English. */
export async function loadLanguage(code: string | null): Promise<void> {
  const locale = code !== null && Object.hasOwn(LANGUAGES, code) ? code : 'en';
  const { formats, load } = LANGUAGES[locale]!;
  i18n.loadAndActivate({ locale, locales: formats, messages: await load() });
}
