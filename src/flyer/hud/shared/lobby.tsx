import {
  CalendarDays,
  Dices,
  Infinity as Endless,
  House,
  Leaf,
  Pencil,
  PlaneTakeoff,
  Signpost,
  Swords,
  Users,
} from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import {
  FLYER_MODE_NAMES,
  FLYER_MODES,
  type FlightPlan,
  type FlyerModeName,
  planFor,
  sortieAddress,
} from '#flyer/play/plan.ts';
import { i18n } from '#i18n/i18n.ts';
import { Tabs } from '#ui/fields.tsx';
import { Hint } from '#ui/hint.tsx';
import { FlightButton, type FlightScreenProps } from './parts.tsx';

const MODE_ICONS = { journey: Signpost, endless: Endless, daily: CalendarDays, calm: Leaf, versus: Users };

interface ModeProps extends FlightScreenProps {
  readonly mode: FlyerModeName | 'sortie';
  readonly seed: string;
  /** Turns to one of the flyer's own modes. */
  choose(plan: FlightPlan): void;
}

function ModeTabs({ screen, mode, seed, choose }: ModeProps): VNode {
  const kept = mode === 'daily' ? '' : seed;
  const tabs = FLYER_MODE_NAMES.map((value) => ({
    value,
    label: i18n._(FLYER_MODES[value].label),
    icon: MODE_ICONS[value],
  }));
  const change = (next: ModeProps['mode']): void => {
    if (next !== 'sortie') choose(planFor(next, kept));
    else if (mode !== 'sortie') screen.services.go(sortieAddress(kept));
  };
  return (
    <Tabs
      class="card fly-modes"
      label={i18n._('Mode')}
      value={mode}
      tabs={[...tabs, { value: 'sortie', label: i18n._('Sortie'), icon: Swords }]}
      releaseFocus
      onChange={change}
    />
  );
}

interface FlightLobbyProps extends ModeProps {
  readonly subtitle: ComponentChildren;
  /** A list at the side, such as the missions. */
  readonly panel: { readonly title: string; readonly list: ComponentChildren } | undefined;
  /** The controls, as prompts. */
  readonly legend: ComponentChildren;
  /** The mode's own buttons. */
  readonly children: ComponentChildren;
}

/** What is shown before take-off. It is no dialog and focuses nothing, so Space takes off at once. */
export function FlightLobby(props: FlightLobbyProps): VNode {
  const { screen, mode, seed, subtitle, panel, legend, children } = props;
  return (
    <div class="fly-lobby">
      <FlightButton
        screen={screen}
        class="button round fly-home"
        label={i18n._('Title screen')}
        onClick={() => screen.services.go('#/')}
      >
        <House size={20} />
      </FlightButton>
      <ModeTabs {...props} />
      <header>
        <h1 class="outlined">{i18n._('Get ready')}</h1>
        {subtitle}
      </header>
      {panel && (
        <section class="fly-panel" aria-label={panel.title}>
          <h2>{panel.title}</h2>
          {panel.list}
        </section>
      )}
      <div class="fly-launch">
        <FlightButton
          screen={screen}
          class="button primary large"
          action="go"
          onClick={() => screen.phases.takeOff()}
        >
          <PlaneTakeoff size={28} /> {i18n._('Take off')}
        </FlightButton>
        {legend && <Hint class="fly-legend">{legend}</Hint>}
      </div>
      <div class="fly-course">
        <FlightButton screen={screen} class="button fly-seed" onClick={() => screen.openDialog('seed')}>
          {mode === 'daily' ? (
            <CalendarDays size={18} />
          ) : (
            <Pencil size={18} aria-label={i18n._('Type a seed')} />
          )}
          <bdi translate={false}>{seed}</bdi>
        </FlightButton>
        <FlightButton
          screen={screen}
          label={i18n._('New course')}
          action="newCourse"
          onClick={() => screen.changeSeed('')}
        >
          <Dices size={22} />
        </FlightButton>
      </div>
      <div class="fly-links">{children}</div>
    </div>
  );
}
