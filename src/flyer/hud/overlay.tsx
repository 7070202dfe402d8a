import type { VNode } from 'preact';
import { journeyHudOf } from '#flyer/play/load-course.ts';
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
  const logbook = journeyHudOf(screen.phases.attempt.value.match.sim)?.LogbookDialog;
  const dialogs = { planes: PlanesDialog, medals: MedalsDialog, logbook, seed: undefined };
  const Waiting = (dialog && dialogs[dialog]) ?? FlyerLobby;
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
