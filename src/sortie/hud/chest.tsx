import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { UpgradeName } from '#sim/sortie/loot/upgrades.ts';
import { UPGRADE_TEXT } from '#sortie/text/items.ts';
import { Dialog } from '#ui/dialog.tsx';
import { topModal } from '#ui/top-layer.ts';
import { UpgradeIcon } from './upgrade-icon.tsx';

interface ChestDialogProps {
  readonly offer: readonly UpgradeName[];
  readonly showKeys: boolean;
  choose(option: number): void;
}

export function ChestDialog({ offer, showKeys, choose }: ChestDialogProps): VNode {
  const cards = useRef<HTMLDivElement>(null);
  // It listens on the document, since a click beside the cards may leave the focus nowhere.
  useLayoutEffect(() => {
    const chooseByKey = ({ code, target }: KeyboardEvent): void => {
      const uppermost = topModal()?.contains(cards.current) && !(target instanceof HTMLInputElement);
      if (uppermost && code.startsWith('Digit')) choose(Number(code.at(-1)) - 1);
    };
    document.addEventListener('keydown', chooseByKey);
    return () => document.removeEventListener('keydown', chooseByKey);
  }, [choose]);
  return (
    <Dialog title={i18n._('A chest! Take one')} width={680}>
      <div ref={cards} class="sortie-offer">
        {offer.map((name, option) => (
          <button key={name} type="button" onClick={() => choose(option)}>
            <UpgradeIcon name={name} size={40} />
            <b>{i18n._(UPGRADE_TEXT[name].name)}</b>
            <span>{i18n._(UPGRADE_TEXT[name].about)}</span>
            {showKeys && <kbd class="key">{formatNumber(option + 1)}</kbd>}
          </button>
        ))}
      </div>
      <p class="note">{i18n._('It lasts until this sortie ends.')}</p>
    </Dialog>
  );
}
