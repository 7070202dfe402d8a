import { House, PlaneTakeoff } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { sortieAddress } from '#flyer/play/plan.ts';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import type { HangarScene } from '#sortie/hangar/scene/hangar-scene.ts';
import { describeSetAside } from '#sortie/text/hangar.ts';
import { IconButton } from '#ui/button.tsx';
import { focusFirst, walkFocus } from '#ui/focus.ts';
import { DragLayer } from './drag-layer.tsx';
import { GardenPlots } from './garden.tsx';
import { HoldGrid } from './hold.tsx';
import { ItemInspector } from './inspector.tsx';
import { LoadoutCard } from './loadout.tsx';
import { PlaneViewport } from './plane-viewport.tsx';
import { RecipeList } from './recipes.tsx';
import { InventoryToolbar } from './toolbar.tsx';
import './layout.css';
import './items.css';
import './inspector.css';

const ACTION = '[data-action]';
const ITEM = '.hangar-place, .hangar-recipe, .garden-plot';
const SELECTED = `:is(${ITEM})[aria-pressed=true]`;
const MAX_LISTED = 5;
const LISTS = { build: RecipeList, hold: HoldGrid, garden: GardenPlots };

function SetAside({ inventory }: InventoryProps): VNode | null {
  const { setAside } = inventory.hangar.value;
  if (setAside.length === 0) return null;
  const items = formatList(setAside.slice(0, MAX_LISTED).map(describeSetAside), 'unit');
  const more = setAside.length - MAX_LISTED;
  return (
    <p class="hangar-note" role="alert">
      {more > 0
        ? i18n._(
            'Set aside from your save, and kept in it: {items} and {more, number} more. The rest is unharmed.',
            { items, more },
          )
        : i18n._('Set aside from your save, and kept in it: {items}. The rest is unharmed.', { items })}
    </p>
  );
}

interface MenuProps extends InventoryProps {
  readonly services: Pick<Services, 'go' | 'input'>;
  readonly scene: HangarScene;
  /** The course to go back to, or '' for a new one. */
  readonly seed: string;
}

export function HangarMenu({ services, inventory, scene, seed }: MenuProps): VNode {
  const menu = useRef<HTMLElement>(null);
  const tab = inventory.tab.value;
  const List = LISTS[tab];
  useLayoutEffect(() => {
    if (services.input.device.peek() === 'touch') menu.current!.focus();
    else focusFirst(menu.current!);
  }, []);
  const focus = (...choices: string[]): void => {
    const controls = choices.map((choice) => menu.current?.querySelector<HTMLElement>(choice));
    (controls.find(Boolean) ?? menu.current)?.focus();
  };
  /** For keys and gamepads, moves the focus from an item to its actions, and back after one has run. */
  const followPress = ({ target, detail }: MouseEvent): void => {
    const pressed = (target as Element).closest('button');
    const chosen = pressed?.matches(ITEM) && inventory.carried.value === undefined;
    if (!pressed || !(chosen || pressed.matches(ACTION))) return;
    // After the press has been handled and drawn.
    setTimeout(() => {
      if (detail > 0) {
        if (!pressed.isConnected) focus();
      } else if (chosen) focus(ACTION, SELECTED);
      else focus(`${ACTION}.primary`, SELECTED, ITEM);
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    walkFocus(event);
    if (event.code !== 'Escape') return;
    if ((event.target as Element).matches(ACTION) && inventory.carried.value === undefined)
      focus(SELECTED, ITEM);
    else if (inventory.selection.value || inventory.filter.value) inventory.back();
    else focus('.hangar-fly');
  };
  return (
    <section
      ref={menu}
      class="hangar"
      data-menu
      data-tab={tab}
      aria-label={i18n._('Hangar')}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onClickCapture={followPress}
    >
      <PlaneViewport scene={scene} inventory={inventory} />
      <header>
        <IconButton label={i18n._('Title screen')} onClick={() => services.go('#/')}>
          <House size={20} />
        </IconButton>
        <h1 class="outlined">{i18n._('Hangar')}</h1>
      </header>
      <button
        type="button"
        class="button primary large hangar-fly"
        onClick={() => services.go(sortieAddress(seed))}
      >
        <PlaneTakeoff size={30} /> {i18n._({ id: 'Fly', comment: 'A verb.' })}
      </button>
      {tab !== 'garden' && <LoadoutCard inventory={inventory} />}
      <section class="card hangar-inventory" aria-label={i18n._('Inventory')}>
        <InventoryToolbar inventory={inventory} />
        <div key={tab} class="hangar-list">
          <SetAside inventory={inventory} />
          {!inventory.hangar.value.loadout.gun && (
            <p class="hangar-note" role="alert">
              {i18n._('Your plane has no gun. Fit one from the hold.')}
            </p>
          )}
          <List inventory={inventory} />
        </div>
        <ItemInspector inventory={inventory} />
      </section>
      <DragLayer inventory={inventory} menu={menu} />
    </section>
  );
}
