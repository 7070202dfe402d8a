import type { VNode } from 'preact';
import { Countdown } from '#flyer/hud/parts.tsx';
import { SeedDialog } from '#flyer/hud/seed-sheet.tsx';
import { Chest } from './chest.tsx';
import { Cockpit } from './cockpit.tsx';
import { Lobby } from './lobby.tsx';
import type { SortieProps } from './model.ts';
import { Results } from './results.tsx';
import './cockpit.css';
import './cards.css';

function Waiting({ model }: SortieProps): VNode {
  if (!model.sheet.value) return <Lobby model={model} />;
  return (
    <SeedDialog
      seed={model.session.sortie.setup.seed}
      change={(seed) => model.changeSeed(seed)}
      close={() => model.closeSheet()}
    />
  );
}

export function Overlay({ model }: SortieProps): VNode {
  const { phase, result, offer } = model.session;
  return (
    <div class="fly" data-device={model.services.input.device.value}>
      {phase.value === 'waiting' && <Waiting model={model} />}
      {phase.value !== 'waiting' && phase.value !== 'over' && <Cockpit model={model} />}
      {phase.value === 'countdown' && <Countdown flow={model.session} />}
      {offer.value && <Chest model={model} offer={offer.value} />}
      {phase.value === 'over' && result.value && <Results model={model} before={result.value} />}
    </div>
  );
}
