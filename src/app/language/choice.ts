// Which language is shown: the address's, or else the one in the settings, or else the browser's.
import { OFFERED_LANGUAGES } from 'virtual:languages';
import { SETTINGS } from '#app/settings/slot.ts';
import { i18n } from '#i18n/i18n.ts';
import { matchLanguage } from '#i18n/match.ts';
import type { Services } from '#platform/screen.ts';
import { Saves } from '#platform/storage/saves.ts';

let override = new URLSearchParams(location.search).get('lang') ?? '';
let latest = 'en';

/** `chosen` is a language's code, or empty for the browser's own. */
export function resolveLanguage(chosen: string): string {
  return matchLanguage([chosen, ...navigator.languages], OFFERED_LANGUAGES) ?? 'en';
}

/** The language that `?lang=` or the setting names, if either does. */
export function namedLanguage(setting: string): string | undefined {
  return matchLanguage([override, setting], [...OFFERED_LANGUAGES, 'pseudo']);
}

/** A choice in the settings is newer than the address's, and must outlast a reload. */
export function dropLanguageOverride(): void {
  const url = new URL(location.href);
  url.searchParams.delete('lang');
  if (override) history.replaceState(history.state, '', url);
  override = '';
}

/** Returns whether the language arrived. If it did not, the present one stays. */
async function showWanted(setting: string): Promise<boolean> {
  const code = namedLanguage(setting) ?? resolveLanguage('');
  latest = code;
  if (code === i18n.locale) return true;
  try {
    const activate = await (await import('./switch.ts')).prepareLanguage(code);
    if (code === latest) activate();
    return true;
  } catch {
    return false;
  }
}

export function languageFailure(): string {
  return i18n._('The language could not be downloaded. Check the connection and try again.');
}

/** Comes before the app, whose first words must be in the language. So it reads the settings itself. */
export function showFirstLanguage(): Promise<boolean> {
  try {
    // Any language but English leaves its own for the watchdog again.
    localStorage.removeItem('birdie-words');
  } catch {}
  return showWanted(Saves.peek(() => localStorage, SETTINGS).language);
}

/** Follows the setting, which another tab or an imported save may change too, and the browser's languages. */
export function followLanguage({ saves, notify }: Services): void {
  const settings = saves.read(SETTINGS);
  let { language } = settings.peek();
  const show = async (): Promise<unknown> => (await showWanted(language)) || notify(languageFailure);
  settings.subscribe((now) => {
    if (now.language === language) return;
    language = now.language;
    dropLanguageOverride();
    show();
  });
  window.addEventListener('languagechange', show);
}
