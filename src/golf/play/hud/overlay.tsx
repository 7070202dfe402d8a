import type { VNode } from 'preact';
import { CaddieBubble } from '#golf/caddie/bubble.tsx';
import { Awards, Banners } from './banners.tsx';
import { CardSoFar, HoleOver, Results } from './cards.tsx';
import { HoleCard } from './hole-card.tsx';
import './banners.css';
import './hud.css';
import './meter.css';
import { Markers } from './markers.tsx';
import { Meter } from './meter.tsx';
import { Prompts } from './prompts.tsx';
import { type HudProps, livePlay } from './readout.ts';
import { Tools } from './tools.tsx';

function Scene({ hud }: HudProps): VNode | null {
  const { type } = livePlay(hud).scene;
  if (type === 'changing') return null;
  if (type === 'results') return <Results hud={hud} />;
  if (type === 'card') return <HoleOver hud={hud} />;
  if (hud.readout.scorecard.value) return <CardSoFar hud={hud} />;
  return (
    <>
      <Markers hud={hud} />
      <Banners hud={hud} />
      <HoleCard hud={hud} />
      <Tools hud={hud} />
      <Meter hud={hud} />
      <Prompts hud={hud} />
      <CaddieBubble caddie={hud.caddie} keys={hud.input.device.value === 'touch' ? undefined : hud.actions} />
    </>
  );
}

export function Overlay({ hud }: HudProps): VNode {
  return (
    <div class="golf layer" data-device={hud.input.device.value}>
      <Scene hud={hud} />
      <Awards hud={hud} />
    </div>
  );
}
