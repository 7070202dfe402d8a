import { Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { Press, TunedTag } from '#flyer/hud/parts.tsx';
import { ResultsCard, Scores } from '#flyer/hud/results-card.tsx';
import { upgradesInReach } from '#sim/sortie/hangar/crafting.ts';
import { ITEMS, SALVAGE_IDS } from '#sim/sortie/items.ts';
import { HANGAR } from '#sortie/hangar/save.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import type { SortieRecords } from '#sortie/play/records.ts';
import { sortieEndingText } from './endings.ts';
import type { SortieProps } from './model.ts';

function Takings({ model }: SortieProps): VNode {
  const { haul } = model.session.sortie;
  const kinds = SALVAGE_IDS.filter((id) => haul[id]);
  if (kinds.length === 0)
    return <p class="fly-note">No salvage this time. Shoot something, and fly near what it drops.</p>;
  return (
    <ul class="sortie-takings" aria-label="Salvage brought home">
      {kinds.map((id) => (
        <li key={id}>
          <ItemIcon id={id} size={34} />
          <b>{haul[id]}</b>
          <small>{ITEMS[id].name}</small>
        </li>
      ))}
    </ul>
  );
}

export function Results({ model, before }: SortieProps & { readonly before: SortieRecords }): VNode {
  const { session } = model;
  const { score, plane, battle } = session.sortie;
  const buildable = upgradesInReach(model.services.saves.read(HANGAR).value).length;
  const ranked = !session.tuned.value;
  const counts = {
    Wrecks: battle.tally.kills,
    Bosses: battle.tally.bosses,
    Deposits: battle.tally.deposits,
    Rings: plane.tally.rings,
  };
  return (
    <ResultsCard model={model} title={sortieEndingText(session.sortie)} distance={plane.furthest}>
      <div>
        {!ranked && <TunedTag />}
        <Scores
          reached={{ score, distance: plane.furthest }}
          best={ranked ? before : undefined}
          counts={counts}
        />
      </div>
      <div>
        <Takings model={model} />
        <Press model={model} class="fly-unlocked" action="hangar" onPress={() => model.openHangar()}>
          <Wrench size={20} /> {buildable > 0 ? `Hangar: ${buildable} new to build` : 'To the hangar'}
        </Press>
      </div>
    </ResultsCard>
  );
}
