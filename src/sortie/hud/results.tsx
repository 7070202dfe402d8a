import { Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { FlightButton, TunedTag } from '#flyer/hud/shared/parts.tsx';
import { FlightResults, FlightStats } from '#flyer/hud/shared/results.tsx';
import { endingText } from '#flyer/text/flight.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { newCraftableGear } from '#sim/sortie/hangar/crafting.ts';
import { isRipe } from '#sim/sortie/hangar/garden.ts';
import type { Hangar } from '#sim/sortie/hangar/hangar.ts';
import { HAUL_IDS, type Haul } from '#sim/sortie/items.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { HANGAR } from '#sortie/hangar/save.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import type { SortieRecords } from '#sortie/play/records.ts';
import { DOWNED_BY } from '#sortie/text/battle.ts';
import { itemName } from '#sortie/text/items.ts';
import { Counts } from '#ui/results.tsx';
import type { SortieScreenProps } from './prompt.tsx';

function title({ plane: { phase }, battle: { downedBy } }: Sortie): string {
  if (phase.name !== 'over') return i18n._('You headed home');
  return downedBy ? i18n._(DOWNED_BY[downedBy]) : endingText(phase.ending);
}

function hangarLabel(hangar: Hangar): string {
  const buildable = newCraftableGear(hangar).length;
  const ripe = hangar.garden.filter(isRipe).length;
  if (ripe > 0) return i18n._('Hangar: {n, number} to harvest', { n: ripe });
  return buildable > 0
    ? i18n._('Hangar: {n, number} new to build', { n: buildable })
    : i18n._('To the hangar');
}

function Salvage({ haul }: { readonly haul: Haul }): VNode {
  const kinds = HAUL_IDS.filter((id) => haul[id]);
  if (kinds.length === 0)
    return <p class="note">{i18n._('No salvage this time. Shoot something, and fly near what it drops.')}</p>;
  return (
    <ul class="sortie-salvage" aria-label={i18n._('Salvage brought home')}>
      {kinds.map((id) => (
        <li key={id}>
          <ItemIcon id={id} size={34} />
          <b>{formatNumber(haul[id]!)}</b>
          <small>{itemName(id)}</small>
        </li>
      ))}
    </ul>
  );
}

export function SortieResults({
  screen,
  before,
}: SortieScreenProps & { readonly before: SortieRecords }): VNode {
  const { sim, tuned } = screen.phases.match;
  const { score, plane, battle, haul } = sim;
  return (
    <FlightResults screen={screen} title={title(sim)} distance={plane.furthest}>
      <div>
        {tuned && <TunedTag />}
        <FlightStats reached={{ score, distance: plane.furthest }} best={tuned ? undefined : before} />
        <Counts
          counts={[
            [i18n._({ id: 'Wrecks', comment: 'Enemies shot down.' }), battle.tally.kills],
            [i18n._('Bosses'), battle.tally.bosses],
            [
              i18n._({ id: 'Deposits', comment: 'Geodes, log bundles and safes that were opened.' }),
              battle.tally.deposits,
            ],
            [i18n._('Rings'), plane.tally.rings],
          ]}
        />
      </div>
      <div>
        <Salvage haul={haul} />
        <FlightButton screen={screen} class="fly-reward" action="hangar" onClick={() => screen.openHangar()}>
          <Wrench size={20} />
          {hangarLabel(screen.services.saves.read(HANGAR).value)}
        </FlightButton>
      </div>
    </FlightResults>
  );
}
