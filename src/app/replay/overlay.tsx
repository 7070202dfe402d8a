// The root of the replay viewer's interface.
import { Camera, Film, Share2, Swords, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { ShareResult } from '#sharing/share-result.tsx';
import { IconButton } from '#ui/button.tsx';
import { Hint, Prompt } from '#ui/hint.tsx';
import { ReplayControls } from './controls.tsx';
import { Invitation } from './invitation.tsx';
import type { ViewerProps } from './model.ts';
import { VerdictBadge } from './verdict.tsx';
import './viewer.css';

function Hints({ viewer: { actions, services, camera } }: ViewerProps): VNode {
  const device = services.input.device.value;
  if (device === 'touch') return <Hint class="viewer-hints">{i18n._('Drag to look around')}</Hint>;
  const keys = (...names: Parameters<typeof actions.label>[0][]): string[] =>
    names.map((name) => actions.label(name));
  return (
    <Hint class="viewer-hints">
      <Prompt keys={keys('toggle')}>{i18n._('Pause')}</Prompt>
      <Prompt keys={keys('back', 'forward')}>
        {i18n._({ id: 'replay.skip', message: 'Skip', comment: 'Seek back or forward in a replay.' })}
      </Prompt>
      <Prompt keys={keys('faster', 'slower')}>{i18n._('Speed')}</Prompt>
      <Prompt keys={device === 'gamepad' ? keys('lookUp') : [i18n._('Drag')]}>{i18n._('Look')}</Prompt>
      {camera.on.value && (
        <Prompt keys={device === 'gamepad' ? keys('moveAhead') : [i18n._('Right-drag')]}>
          {i18n._('Move')}
        </Prompt>
      )}
      {camera.on.value && (
        <Prompt keys={keys('camera')}>
          {i18n._({ id: 'Follow', comment: 'A verb: the camera follows the play.' })}
        </Prompt>
      )}
    </Hint>
  );
}

export function ViewerOverlay({ viewer }: ViewerProps): VNode {
  const { facts, verification, leave } = viewer.replay;
  const shared = viewer.shared.value;
  const closeShare = (): void => {
    viewer.shared.value = undefined;
  };
  if (viewer.inviting.value) return <Invitation viewer={viewer} />;
  return (
    <div class="viewer layer">
      <header class="hud-corner">
        <div class="card viewer-title">
          <h1>
            <bdi translate={false}>{facts.place}</bdi>
          </h1>
          <p>
            <b>{facts.score}</b> {facts.unit}
          </p>
        </div>
        <VerdictBadge viewer={viewer} />
        <p class="pill">{viewer.caption}</p>
      </header>
      <div class="viewer-actions">
        <IconButton label={i18n._('Close the replay')} onClick={leave}>
          <X size={22} />
        </IconButton>
        <IconButton
          label={i18n._({ id: 'Share', comment: 'A verb.' })}
          disabled={!verification.result.value?.replay}
          onClick={() => viewer.share()}
        >
          <Share2 size={20} />
        </IconButton>
        <IconButton label={i18n._('Play against it')} onClick={() => viewer.playAgainst()}>
          <Swords size={20} />
        </IconButton>
        <IconButton label={i18n._('Photo mode')} onClick={() => viewer.services.capture('photo')}>
          <Camera size={20} />
        </IconButton>
        <IconButton label={i18n._('Save clip')} onClick={() => viewer.services.capture('clip')}>
          <Film size={20} />
        </IconButton>
      </div>
      <footer>
        <Hints viewer={viewer} />
        <ReplayControls viewer={viewer} />
      </footer>
      {shared && <ShareResult stage={viewer.services.stage} result={shared} onClose={closeShare} />}
    </div>
  );
}
