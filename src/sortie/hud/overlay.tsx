import type { VNode } from 'preact';
import { FlightOverlay } from '#flyer/hud/shared/overlay.tsx';
import { ChestDialog } from './chest.tsx';
import { SortieHud } from './hud.tsx';
import { SortieLobby } from './lobby.tsx';
import type { SortieScreenProps } from './prompt.tsx';
import { SortieResults } from './results.tsx';
import './hud.css';
import './cards.css';

export function SortieOverlay({ screen }: SortieScreenProps): VNode {
  const before = screen.phases.result.value?.records;
  const offer = screen.pilot.offer.value;
  return (
    <FlightOverlay
      screen={screen}
      waiting={<SortieLobby screen={screen} />}
      flying={
        <>
          <SortieHud screen={screen} />
          {offer && (
            <ChestDialog
              offer={offer}
              showKeys={screen.services.input.device.value === 'keyboard'}
              choose={(option) => screen.chooseUpgrade(option)}
            />
          )}
        </>
      }
      over={before && <SortieResults screen={screen} before={before} />}
    />
  );
}
