// The one Lingui instance. A message's id is its English text, so English needs no download.
import { setupI18n } from '@lingui/core';
import { type CompiledMessage, compileMessage } from '@lingui/message-utils/compileMessage';
import { type ReadonlySignal, signal } from '@preact/signals';

const compiled = new Map<string, CompiledMessage>();

/** The HUD asks for the same messages every frame, so each is parsed only once. */
function compileOnce(message: string): CompiledMessage {
  if (!compiled.has(message)) compiled.set(message, compileMessage(message));
  return compiled.get(message)!;
}

export const ENGLISH = { locale: 'en', locales: 'en-GB', messages: {} };

export const i18n = setupI18n().setMessagesCompiler(compileOnce);
i18n.loadAndActivate(ENGLISH);

const locale = signal(i18n.locale);
i18n.on('change', () => {
  locale.value = i18n.locale;
});

/** Components are redrawn when this changes. Whatever else draws translated text must follow it. */
export const shownLanguage: ReadonlySignal<string> = locale;

/** Text that is kept for later. It is translated each time it is shown, and so follows a change of language. */
export type LazyText = () => string;

/** An error that is explained to the player. */
export class PlayerError extends Error {
  readonly explain: LazyText;

  constructor(explain: LazyText) {
    super(explain());
    this.explain = explain;
  }
}
