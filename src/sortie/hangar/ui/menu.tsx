import { House, PlaneTakeoff } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { sortieAddress } from '#flyer/play/plan.ts';
import type { Services } from '#platform/screen.ts';
import { describeSetAside } from '#sim/sortie/hangar/restore.ts';
import type { Showroom } from '#sortie/hangar/scene/showroom.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { focusFirst, walkFocus } from '#ui/focus.ts';
import { Hand } from './hand.tsx';
import { HoldGrid } from './hold.tsx';
import { Inspector } from './inspector.tsx';
import { LoadoutCard } from './loadout.tsx';
import type { WorkshopProps } from './props.ts';
import { Recipes } from './recipes.tsx';
import { Toolbar } from './toolbar.tsx';
import { PlaneWindow } from './window.tsx';
import './layout.css';
import './items.css';
import './compact.css';

const OFFER = '[data-offer]';
const THING = '.hangar-place, .hangar-recipe';
const SELECTED = `:is(${THING})[aria-pressed=true]`;
const MOST_NAMED = 5;

function SetAside({ workshop }: WorkshopProps): VNode | null {
  const { setAside } = workshop.hangar.value;
  if (setAside.length === 0) return null;
  const more = setAside.length > MOST_NAMED ? ` and ${setAside.length - MOST_NAMED} more` : '';
  return (
    <p class="hangar-note" role="alert">
      Set aside from your save, and kept in it:{' '}
      {setAside.slice(0, MOST_NAMED).map(describeSetAside).join(', ')}
      {more}. The rest is unharmed.
    </p>
  );
}

interface MenuProps extends WorkshopProps {
  readonly services: Pick<Services, 'go' | 'input'>;
  readonly showroom: Showroom;
  /** The course to go back to, or '' for a new one. */
  readonly seed: string;
}

export function HangarMenu({ services, workshop, showroom, seed }: MenuProps): VNode {
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (services.input.device.peek() === 'touch') menu.current!.focus();
    else focusFirst(menu.current!);
  }, []);
  const focus = (...choices: string[]): void => {
    const controls = choices.map((choice) => menu.current?.querySelector<HTMLElement>(choice));
    (controls.find(Boolean) ?? menu.current)?.focus();
  };
  /** Keys and pads go from a thing straight to its actions, and back once one is done. */
  const followPress = ({ target, detail }: MouseEvent): void => {
    const pressed = (target as Element).closest('button');
    const chosen = pressed?.matches(THING) && workshop.carried.value === undefined;
    if (!pressed || !(chosen || pressed.matches(OFFER))) return;
    // After the press has been handled and drawn.
    setTimeout(() => {
      if (detail > 0) {
        if (!pressed.isConnected) focus();
      } else if (chosen) focus(OFFER, SELECTED);
      else focus(`${OFFER}.primary`, SELECTED, THING);
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    walkFocus(event);
    if (event.code !== 'Escape') return;
    if ((event.target as Element).matches(OFFER) && workshop.carried.value === undefined)
      focus(SELECTED, THING);
    else if (workshop.selection.value || workshop.filter.value) workshop.back();
    else focus('.hangar-fly button');
  };
  return (
    <div
      ref={menu}
      class="hangar"
      role="dialog"
      aria-label="Hangar"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onClickCapture={followPress}
    >
      <PlaneWindow showroom={showroom} />
      <header>
        <IconButton label="Title screen" onClick={() => services.go('#/')}>
          <House size={20} />
        </IconButton>
        <h1>Hangar</h1>
      </header>
      <div class="hangar-fly">
        <Button primary onClick={() => services.go(sortieAddress(seed))}>
          <PlaneTakeoff size={30} /> Fly
        </Button>
      </div>
      <LoadoutCard workshop={workshop} />
      <section class="card hangar-bench" aria-label="Workbench">
        <Toolbar workshop={workshop} />
        <div key={workshop.tab.value} class="hangar-shelf">
          <SetAside workshop={workshop} />
          {!workshop.hangar.value.loadout.gun && (
            <p class="hangar-note" role="alert">
              Your plane has no gun. Fit one from the hold.
            </p>
          )}
          {workshop.tab.value === 'hold' ? <HoldGrid workshop={workshop} /> : <Recipes workshop={workshop} />}
        </div>
        <Inspector workshop={workshop} />
      </section>
      <Hand workshop={workshop} menu={menu} />
    </div>
  );
}
