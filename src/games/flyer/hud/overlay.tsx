import type { VNode } from 'preact';
import { Cockpit } from './cockpit.tsx';
import { HangarSheet } from './hangar-sheet.tsx';
import { Lobby } from './lobby.tsx';
import { MedalsSheet } from './medals-sheet.tsx';
import type { ModelProps } from './model.ts';
import { Results } from './results.tsx';
import { SeedSheet } from './seed-sheet.tsx';
import './parts.css';
import './cockpit.css';
import './lobby.css';
import './results.css';
import './sheets.css';

const SHEETS = { hangar: HangarSheet, medals: MedalsSheet, seed: SeedSheet };

function Countdown({ model }: ModelProps): VNode {
  const count = model.session.count.value;
  return (
    <p key={count} class="fly-count fly-loud" role="timer">
      {count || ''}
    </p>
  );
}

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
    <div
      class="fly"
      data-phase={phase.value}
      data-players={planes.length}
      data-device={model.services.input.device.value}
    >
      {phase.value === 'waiting' && <Waiting model={model} />}
      {inFlight && planes.map(({ player }) => <Cockpit key={player} model={model} player={player} />)}
      {phase.value === 'countdown' && <Countdown model={model} />}
      {phase.value === 'over' && result.value && <Results model={model} debrief={result.value} />}
    </div>
  );
}
