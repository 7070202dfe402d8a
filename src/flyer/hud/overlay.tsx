import type { VNode } from 'preact';
import { FlyerHud } from './hud.tsx';
import { FlyerLobby } from './lobby.tsx';
import { MedalsDialog } from './medals-dialog.tsx';
import type { FlyerScreenProps } from './parts.tsx';
import { PlanesDialog } from './planes-dialog.tsx';
import { FlyerResults } from './results.tsx';
import { FlightOverlay } from './shared/overlay.tsx';

export function FlyerOverlay({ screen }: FlyerScreenProps): VNode {
  const dialog = screen.dialog.value;
  const result = screen.phases.result.value;
  const Waiting = dialog === 'planes' ? PlanesDialog : dialog === 'medals' ? MedalsDialog : FlyerLobby;
  return (
    <FlightOverlay
      screen={screen}
      waiting={<Waiting screen={screen} />}
      flying={screen.mode.pilots.map(({ players: [player] }) => (
        <FlyerHud key={player} screen={screen} player={player} />
      ))}
      over={result && <FlyerResults screen={screen} result={result} />}
    />
  );
}
