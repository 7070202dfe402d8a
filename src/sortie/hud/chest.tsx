import { Bandage, BatteryCharging, Bomb, FastForward, Magnet, ShieldPlus } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { UPGRADES, type UpgradeName } from '#sim/sortie/loot/upgrades.ts';
import { Dialog } from '#ui/dialog.tsx';
import type { SortieProps } from './model.ts';

const ICONS = {
  power: Bomb,
  rate: FastForward,
  hull: ShieldPlus,
  mending: Bandage,
  energy: BatteryCharging,
  pull: Magnet,
};

export function Chest({ model, offer }: SortieProps & { readonly offer: readonly UpgradeName[] }): VNode {
  const { session, services } = model;
  const cards = useRef<HTMLDivElement>(null);
  // On the document, since a click beside the cards leaves the focus nowhere.
  useLayoutEffect(() => {
    const choose = ({ code, target }: KeyboardEvent): void => {
      const ours = target === document.body || cards.current!.contains(target as Node);
      if (ours && code.startsWith('Digit') && !cards.current!.closest('[inert]'))
        session.choose(Number(code.at(-1)) - 1);
    };
    document.addEventListener('keydown', choose);
    return () => document.removeEventListener('keydown', choose);
  }, [session]);
  return (
    <Dialog title="A chest! Take one" width={680}>
      <div ref={cards} class="sortie-offer">
        {offer.map((name, option) => {
          const Icon = ICONS[name];
          return (
            <button key={name} type="button" onClick={() => session.choose(option)}>
              <Icon size={40} />
              <b>{UPGRADES[name].name}</b>
              <span>{UPGRADES[name].about}</span>
              {services.input.device.value === 'keyboard' && <kbd class="key">{option + 1}</kbd>}
            </button>
          );
        })}
      </div>
      <p class="fly-note">It lasts until this sortie ends.</p>
    </Dialog>
  );
}
