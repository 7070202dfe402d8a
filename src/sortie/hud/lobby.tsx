import { PlaneTakeoff, Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { Course, HomeButton, ModeTabs } from '#flyer/hud/lobby-parts.tsx';
import { Press, TunedTag } from '#flyer/hud/parts.tsx';
import { describeBest } from '#flyer/play/records.ts';
import { ITEMS } from '#sim/sortie/items.ts';
import { SLOT_NAMES } from '#sim/sortie/loadout.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { SORTIE_RECORDS } from '#sortie/play/records.ts';
import { Hint } from './hints.tsx';
import type { SortieProps } from './model.ts';

function Subtitle({ model }: SortieProps): VNode {
  const best = describeBest(model.services.saves.read(SORTIE_RECORDS).value);
  if (!model.session.run.value.sim.setup.loadout.gun)
    return <p class="fly-tag">No gun! Fit one in the hangar</p>;
  if (model.session.tuned.value) return <TunedTag />;
  return <p class="fly-tag">{best ?? 'Bring home salvage, and build a better plane'}</p>;
}

/** The waiting screen. It is no dialog and focuses nothing: Space takes off at once. */
export function Lobby({ model }: SortieProps): VNode {
  const { session, services } = model;
  const { seed, loadout } = session.run.value.sim.setup;
  const moves =
    services.input.device.value === 'touch' ? (['steer'] as const) : (['steer', 'fire', 'roll'] as const);
  return (
    <div class="fly-lobby">
      <HomeButton model={model} />
      <ModeTabs model={model} mode="sortie" seed={seed} />
      <header>
        <h1 class="fly-loud">Get ready</h1>
        <Subtitle model={model} />
      </header>
      <section class="fly-missions sortie-loadout" aria-label="Loadout">
        <h2>Loadout</h2>
        <ul>
          {SLOT_NAMES.filter((slot) => loadout[slot]).map((slot) => (
            <li key={slot}>
              <ItemIcon id={loadout[slot]!} size={28} /> <span>{ITEMS[loadout[slot]!].name}</span>
            </li>
          ))}
        </ul>
      </section>
      <div class="fly-launch">
        <Press model={model} class="button primary fly-go" action="go" onPress={() => session.takeOff()}>
          <PlaneTakeoff size={28} /> Take off
        </Press>
        <p class="fly-legend">
          {moves.map((move) => (
            <Hint key={move} model={model} move={move} words="briefly" />
          ))}
        </p>
      </div>
      <Course model={model} seed={seed} />
      <div class="fly-doors">
        <Press model={model} class="button" action="hangar" onPress={() => model.openHangar()}>
          <Wrench size={20} /> Hangar
        </Press>
      </div>
    </div>
  );
}
