// Changes the language of the running game. A player who stays in English never downloads this.
import { downloadPack } from '#i18n/download.ts';
import { ENGLISH, i18n } from '#i18n/i18n.ts';
import { unpackMessages } from '#i18n/pack.ts';
import { redrawComponents } from '#ui/redraw.ts';

/** public/watchdog.js speaks before any catalogue has arrived, or when none can, in the words that were last shown. */
function keepWatchdogWords(): void {
  const words = {
    loading: i18n._('Loading Birdie'),
    missing: i18n._('Birdie did not arrive. Check your connection.'),
    retry: i18n._('Try again'),
  };
  try {
    localStorage.setItem('birdie-words', JSON.stringify(words));
  } catch {
    // Without storage it speaks English.
  }
}

/** Downloads a language, and returns the function that shows it. */
export async function prepareLanguage(locale: string): Promise<() => void> {
  const pack = locale === 'en' ? undefined : await downloadPack(locale);
  return () => {
    const page = document.documentElement;
    // The pseudo-locale is English with accents, and `pseudo` is no language to a screen reader.
    page.lang = locale === 'pseudo' ? 'en-XA' : locale;
    page.style.setProperty('--language-font', `birdie-${locale}`);
    i18n.loadAndActivate(pack ? { locale, locales: pack.formats, messages: unpackMessages(pack) } : ENGLISH);
    document.querySelector('#stage canvas')?.setAttribute('aria-label', i18n._('The game'));
    redrawComponents();
    keepWatchdogWords();
  };
}
