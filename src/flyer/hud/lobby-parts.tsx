import { CalendarDays, Dices, Infinity as Endless, House, Leaf, Pencil, Swords, Users } from 'lucide-preact';
import type { VNode } from 'preact';
import {
  addressOf,
  MODE_NAMES,
  MODES,
  type ModeName,
  type Plan,
  planFor,
  sortieAddress,
} from '#flyer/play/plan.ts';
import { type MenuModel, Press } from './parts.tsx';

const MODE_ICONS = { endless: Endless, daily: CalendarDays, calm: Leaf, versus: Users };

export function HomeButton({ model }: { readonly model: MenuModel }): VNode {
  return (
    <Press
      model={model}
      class="button round fly-home"
      label="Title screen"
      onPress={() => model.services.go('#/')}
    >
      <House size={20} />
    </Press>
  );
}

interface ModeTabsProps {
  readonly model: MenuModel;
  readonly mode: ModeName | 'sortie';
  readonly seed: string;
  /** Without it, another mode is opened by its address. */
  choose?(plan: Plan): void;
}

export function ModeTabs({
  model,
  mode,
  seed,
  choose = (plan) => model.services.go(addressOf(plan)),
}: ModeTabsProps): VNode {
  const kept = mode === 'daily' ? '' : seed;
  return (
    <fieldset class="card fly-modes" aria-label="Mode">
      {MODE_NAMES.map((name) => {
        const Icon = MODE_ICONS[name];
        return (
          <Press
            key={name}
            model={model}
            class="fly-mode"
            pressed={name === mode}
            onPress={() => choose(planFor(name, kept))}
          >
            <Icon size={20} /> {MODES[name].label}
          </Press>
        );
      })}
      <Press
        model={model}
        class="fly-mode"
        pressed={mode === 'sortie'}
        onPress={() => mode !== 'sortie' && model.services.go(sortieAddress(kept))}
      >
        <Swords size={20} /> Sortie
      </Press>
    </fieldset>
  );
}

interface CourseProps {
  readonly model: MenuModel & { newCourse(): void; openSheet(sheet: 'seed'): void };
  readonly seed: string;
  readonly daily?: boolean;
}

export function Course({ model, seed, daily }: CourseProps): VNode {
  return (
    <div class="fly-course">
      <Press model={model} class="button fly-seed" onPress={() => model.openSheet('seed')}>
        {daily ? <CalendarDays size={18} /> : <Pencil size={18} aria-label="Type a seed" />}
        <bdi>{seed}</bdi>
      </Press>
      <Press
        model={model}
        class="button"
        label="New course"
        action="newCourse"
        onPress={() => model.newCourse()}
      >
        <Dices size={22} />
      </Press>
    </div>
  );
}
