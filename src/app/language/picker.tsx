import { OFFERED_LANGUAGES } from 'virtual:languages';
import { Languages } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { SettingsAlert } from '#app/settings/alert.tsx';
import { changeSettings, SETTINGS } from '#app/settings/slot.ts';
import { downloadPack } from '#i18n/download.ts';
import { i18n } from '#i18n/i18n.ts';
import { LANGUAGES } from '#i18n/languages.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { dropLanguageOverride, languageFailure, namedLanguage, resolveLanguage } from './choice.ts';
import { prepareLanguage } from './switch.ts';
import './picker.css';

function LanguageName({ code }: { readonly code: string }): VNode {
  const known = code in LANGUAGES ? code : 'en';
  return (
    <span lang={known} translate={false}>
      {LANGUAGES[known]!.name}
    </span>
  );
}

function LanguageDialog({ saves, onClose }: { readonly saves: Saves; onClose(): void }): VNode {
  const chosen = namedLanguage(saves.read(SETTINGS).value.language) ?? '';
  const [awaited, setAwaited] = useState<string>();
  const [failed, setFailed] = useState(false);
  const latest = useRef('');
  // These few letters spare a system without CJK fonts from boxes.
  useEffect(() => void downloadPack('names').catch(() => {}), []);

  const choose = async (language: string): Promise<void> => {
    latest.current = language;
    setAwaited(language);
    setFailed(false);
    const activate = await prepareLanguage(resolveLanguage(language)).catch(() => undefined);
    if (latest.current !== language) return;
    setAwaited(undefined);
    if (!activate) return setFailed(true);
    activate();
    dropLanguageOverride();
    changeSettings(saves, { language });
    onClose();
  };

  return (
    <Dialog sheet title={i18n._('Language')} width={480} onClose={onClose}>
      {failed && <SettingsAlert text={languageFailure()} />}
      <div class="choices language-list">
        {['', ...OFFERED_LANGUAGES].map((code) => (
          <button
            key={code}
            type="button"
            aria-pressed={code === chosen}
            aria-busy={code === awaited}
            onClick={() => choose(code)}
          >
            {code ? <LanguageName code={code} /> : i18n._('The browser’s language')}
          </button>
        ))}
      </div>
      <p class="settings-note">{i18n._('The translations are model-made and unreviewed.')}</p>
    </Dialog>
  );
}

/** The icon and each language's own name guide a player who cannot read the present one. */
export function LanguageField({ saves }: { readonly saves: Saves }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <div class="field language-field">
      <span aria-hidden="true">{i18n._('Language')}</span>
      <Button onClick={() => setOpen(true)}>
        <Languages size={20} role="img" aria-label={i18n._('Language')} />
        <LanguageName code={i18n.locale} />
      </Button>
      {open && <LanguageDialog saves={saves} onClose={() => setOpen(false)} />}
    </div>
  );
}
