import { Share2, Swords, X } from 'lucide-preact';
import type { VNode } from 'preact';
import '#golf/play/hud/hud.css';
import { ShareResult } from '#sharing/share-result.tsx';
import { IconButton } from '#ui/button.tsx';
import { Prompt } from '#ui/prompt.tsx';
import { Deck } from './deck.tsx';
import { Invitation } from './invitation.tsx';
import type { ViewerProps } from './model.ts';
import { Verdict } from './verdict.tsx';
import './viewer.css';

function Hints({ viewer: { actions, services, camera } }: ViewerProps): VNode {
  const device = services.input.device.value;
  if (device === 'touch') return <p class="pill viewer-hints">Drag to look around</p>;
  const keys = (...names: Parameters<typeof actions.label>[0][]): string[] => [
    ...new Set(names.map((name) => actions.label(name))),
  ];
  return (
    <p class="pill viewer-hints">
      <Prompt keys={keys('toggle')}>Pause</Prompt>
      <Prompt keys={keys('back', 'forward')}>Skip</Prompt>
      <Prompt keys={keys('faster', 'slower')}>Speed</Prompt>
      <Prompt keys={device === 'gamepad' ? keys('lookUp') : ['Drag']}>Look</Prompt>
      {camera.on.value && <Prompt keys={device === 'gamepad' ? keys('slide') : ['Right-drag']}>Move</Prompt>}
      {camera.on.value && <Prompt keys={keys('camera')}>Follow</Prompt>}
    </p>
  );
}

export function ViewerOverlay({ viewer }: ViewerProps): VNode {
  const { facts, check, leave } = viewer.programme;
  const shared = viewer.shared.value;
  const closeShare = (): void => {
    viewer.shared.value = undefined;
  };
  if (viewer.inviting.value) return <Invitation viewer={viewer} />;
  return (
    <div class="viewer layer" inert={shared !== undefined}>
      <header class="hud-corner">
        <div class="card viewer-title">
          <h1>
            <bdi>{facts.place}</bdi>
          </h1>
          <p>
            <b>{facts.score}</b> {facts.unit}
          </p>
        </div>
        <Verdict viewer={viewer} />
        <p class="pill">{viewer.caption}</p>
      </header>
      <div class="viewer-doors">
        <IconButton label="Close the replay" onClick={leave}>
          <X size={22} />
        </IconButton>
        <IconButton label="Share" disabled={!check.finding.value?.replay} onClick={() => viewer.share()}>
          <Share2 size={20} />
        </IconButton>
        <IconButton label="Play against it" onClick={() => viewer.playAgainst()}>
          <Swords size={20} />
        </IconButton>
      </div>
      <footer>
        <Hints viewer={viewer} />
        <Deck viewer={viewer} />
      </footer>
      {shared && <ShareResult stage={viewer.services.stage} result={shared} onClose={closeShare} />}
    </div>
  );
}
