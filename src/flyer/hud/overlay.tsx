import type { VNode } from 'preact';
import { Cockpit } from './cockpit.tsx';
import { Lobby } from './lobby.tsx';
import { MedalsSheet } from './medals-sheet.tsx';
import type { ModelProps } from './model.ts';
import { Countdown } from './parts.tsx';
import { PlanesSheet } from './planes-sheet.tsx';
import { Results } from './results.tsx';
import { SeedSheet } from './seed-sheet.tsx';

const SHEETS = { planes: PlanesSheet, medals: MedalsSheet, seed: SeedSheet };

function Waiting({ model }: ModelProps): VNode {
  const sheet = model.sheet.value;
  const Shown = sheet ? SHEETS[sheet] : Lobby;
  return <Shown model={model} />;
}

export function Overlay({ model }: ModelProps): VNode {
  const { phase, result, run } = model.session;
  const inFlight = phase.value !== 'waiting' && phase.value !== 'over';
  const { planes } = run.value.flight;
  return (
    <div class="fly" data-players={planes.length} data-device={model.services.input.device.value}>
      {phase.value === 'waiting' && <Waiting model={model} />}
      {inFlight && planes.map(({ player }) => <Cockpit key={player} model={model} player={player} />)}
      {phase.value === 'countdown' && <Countdown flow={model.session} />}
      {phase.value === 'over' && result.value && <Results model={model} debrief={result.value} />}
    </div>
  );
}
