import { Dices, Download, LayoutGrid, RotateCcw, Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { upgradesInReach } from '../../../../sim/sortie/hangar/crafting.ts';
import { ITEMS, SALVAGE_IDS } from '../../../../sim/sortie/items.ts';
import { Press, TunedTag } from '../../hud/parts.tsx';
import { Score } from '../../hud/results.tsx';
import { formatCount, formatDistance } from '../../play/figures.ts';
import { FlightButtons } from '../../share/flight-buttons.tsx';
import { HANGAR } from '../hangar/save.ts';
import { ItemIcon } from '../item-icon.tsx';
import type { SortieRecords } from '../play/records.ts';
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

/** Like the waiting screen it takes no focus, so one key flies again. */
export function Results({ model, before }: SortieProps & { readonly before: SortieRecords }): VNode {
  const { session } = model;
  const { score, plane, battle, ending } = session.sortie;
  const buildable = upgradesInReach(model.services.saves.read(HANGAR).value).length;
  const ranked = !session.tuned.value;
  const counts = {
    Wrecks: battle.tally.kills,
    Bosses: battle.tally.bosses,
    Deposits: battle.tally.deposits,
    Rings: plane.tally.rings,
  };
  return (
    <section class="card fly-results" aria-label="Results">
      <div role="alert">
        <h1>You {ending ?? 'headed home'}</h1>
      </div>
      <div class="fly-report">
        <div>
          {!ranked && <TunedTag />}
          <div class="fly-scores">
            <Score label="Score" value={score} best={before.score} ranked={ranked} format={formatCount} />
            <Score
              label="Distance"
              value={plane.furthest}
              best={before.distance}
              ranked={ranked}
              format={formatDistance}
            />
          </div>
          <p class="fly-counts sortie-counts">
            {Object.entries(counts).map(([label, count]) => (
              <span key={label}>
                {label} <b>{count}</b>
              </span>
            ))}
          </p>
        </div>
        <div>
          <Takings model={model} />
          <Press model={model} class="fly-unlocked" action="hangar" onPress={() => model.openHangar()}>
            <Wrench size={20} /> {buildable > 0 ? `Hangar: ${buildable} new to build` : 'To the hangar'}
          </Press>
        </div>
      </div>
      <FlightButtons
        services={model.services}
        distance={plane.furthest}
        replay={() => session.run.peek().replay()}
      />
      <footer>
        <Press model={model} class="button primary fly-go" action="go" onPress={() => session.takeOff()}>
          <RotateCcw size={24} /> Fly again
        </Press>
        <Press model={model} class="button" action="newCourse" onPress={() => model.newCourse()}>
          <Dices size={18} /> New course
        </Press>
        <Press model={model} class="button" action="modes" onPress={() => session.prepare()}>
          <LayoutGrid size={18} /> Menu
        </Press>
        <Press model={model} class="button" label="Save replay" onPress={() => model.saveReplay()}>
          <Download size={18} />
        </Press>
      </footer>
    </section>
  );
}
