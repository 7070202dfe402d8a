// Browsers may delete a site's storage unless they have agreed to keep it. Safari does so after seven days without a visit.
import { signal } from '@preact/signals';
import { i18n } from '#i18n/i18n.ts';

/** Undefined until the browser has been asked. */
const persistent = signal<boolean | undefined>(undefined);
let asked = false;

async function request(storage: StorageManager | undefined): Promise<void> {
  // A page without HTTPS has no storage manager.
  persistent.value = (await storage?.persisted?.()) ?? false;
  // Firefox does not answer until the player has, and the warning stands meanwhile.
  persistent.value ||= (await storage?.persist?.()) ?? false;
}

/** Asks once a visit. Firefox puts the question to the player, so there it is not asked `quietly`, in mid-game. */
export function askToPersist(manner: 'quietly' | 'openly'): void {
  const { storage, userAgent = '' } = (globalThis.navigator ?? {}) as Partial<Navigator>;
  if (asked || (manner === 'quietly' && userAgent.includes('Firefox'))) return;
  asked = true;
  request(storage).catch(() => {
    persistent.value = false;
  });
}

/**
 * What to tell a player who has courses of their own, unless the browser has agreed to keep them. It asks the browser
 * first, and a component that calls it is drawn again with the answer.
 */
export function evictionWarning(): string | undefined {
  askToPersist('openly');
  if (persistent.value !== false) return undefined;
  return i18n._(
    'This browser may delete your courses: Safari does after seven days without a visit. Save them as files to be safe.',
  );
}
