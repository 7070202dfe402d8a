import { Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { FlightLobby } from '#flyer/hud/shared/lobby.tsx';
import { FlightButton, TunedTag } from '#flyer/hud/shared/parts.tsx';
import { flightAddress } from '#flyer/play/plan.ts';
import { describeBest } from '#flyer/play/records.ts';
import { i18n } from '#i18n/i18n.ts';
import { SLOT_NAMES } from '#sim/sortie/loadout.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { SORTIE_RECORDS } from '#sortie/play/records.ts';
import { itemName } from '#sortie/text/items.ts';
import { SortiePrompt, type SortieScreenProps } from './prompt.tsx';

function Subtitle({ screen: { services, phases } }: SortieScreenProps): VNode {
  const best = describeBest(services.saves.read(SORTIE_RECORDS).value);
  if (!phases.match.setup.loadout.gun) return <p class="pill">{i18n._('No gun! Fit one in the hangar')}</p>;
  if (phases.tuned.value) return <TunedTag />;
  return <p class="pill">{best ?? i18n._('Bring home salvage, and build a better plane')}</p>;
}

export function SortieLobby({ screen }: SortieScreenProps): VNode {
  const { input, go } = screen.services;
  const { seed, loadout } = screen.phases.attempt.value.match.setup;
  const moves = input.device.value === 'touch' ? (['steer'] as const) : (['steer', 'fire', 'roll'] as const);
  const list = (
    <ul class="sortie-loadout">
      {SLOT_NAMES.filter((slot) => loadout[slot]).map((slot) => (
        <li key={slot}>
          <ItemIcon id={loadout[slot]!} size={28} /> <span>{itemName(loadout[slot]!)}</span>
        </li>
      ))}
    </ul>
  );
  return (
    <FlightLobby
      screen={screen}
      mode="sortie"
      seed={seed}
      choose={(plan) => go(flightAddress(plan))}
      subtitle={<Subtitle screen={screen} />}
      panel={{ title: i18n._('Loadout'), list }}
      legend={moves.map((move) => <SortiePrompt key={move} screen={screen} move={move} words="brief" />)}
    >
      <FlightButton screen={screen} action="hangar" onClick={() => screen.openHangar()}>
        <Wrench size={20} /> {i18n._('Hangar')}
      </FlightButton>
    </FlightLobby>
  );
}
