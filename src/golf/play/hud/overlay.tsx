// The root of golf's HUD. The scene decides what is on it.
import type { VNode } from 'preact';
import { CaddieBubble } from '#golf/caddie/bubble.tsx';
import { Banners } from '#ui/banner.tsx';
import { GolfBanners } from './banners.tsx';
import { HoleResults, RoundResults, ScorecardDialog } from './cards.tsx';
import { GolfHoleCard } from './hole-card.tsx';
import './hud.css';
import { GolfMarkers } from './markers.tsx';
import './meter.css';
import { PowerMeter } from './meter.tsx';
import type { GolfHudProps } from './model.ts';
import { PhysicsNote } from './physics-note.tsx';
import { GolfPrompts } from './prompts.tsx';
import { QuestionDialog } from './question.tsx';
import { GolfTools } from './tools.tsx';

function SceneHud({ hud }: GolfHudProps): VNode | null {
  const { type } = hud.model.scene.value;
  if (type === 'changing') return null;
  const { Results = RoundResults, HoleCard = HoleResults, Layer } = hud.room ?? {};
  if (type === 'results') return <Results hud={hud} />;
  if (type === 'card') return <HoleCard hud={hud} />;
  if (hud.model.scorecardOpen.value) return <ScorecardDialog hud={hud} />;
  const touch = hud.services.input.device.value === 'touch';
  return (
    <>
      {Layer && <Layer hud={hud} />}
      <GolfMarkers hud={hud} />
      <GolfBanners hud={hud} />
      <GolfHoleCard hud={hud} />
      <GolfTools hud={hud} />
      <PowerMeter hud={hud} />
      <GolfPrompts hud={hud} />
      <PhysicsNote hud={hud} />
      <CaddieBubble caddie={hud.caddie} keys={touch ? undefined : hud.keys} />
    </>
  );
}

export function GolfOverlay({ hud }: GolfHudProps): VNode {
  const { question } = hud.model;
  const dismiss = (): void => {
    question.value = undefined;
  };
  return (
    <div class="golf layer" data-device={hud.services.input.device.value}>
      <SceneHud hud={hud} />
      {question.value && <QuestionDialog question={question.value} onClose={dismiss} />}
      <Banners queue={hud.model.awards} class="top-right" />
    </div>
  );
}
