import { Clapperboard, House, Swords } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { ViewerProps } from './model.ts';
import { Verdict } from './verdict.tsx';

/** What a challenge link opens on. */
export function Invitation({ viewer }: ViewerProps): VNode {
  const { facts, check, leave } = viewer.programme;
  const ok = check.finding.value?.verdict.ok;
  return (
    <Dialog title="Can you beat this?" width={420} onClose={leave}>
      <div class="invitation" data-verified={ok}>
        <p class="invitation-score">
          <b>{facts.score}</b> {facts.unit}
        </p>
        <p>
          <bdi>{facts.place}</bdi>
          {facts.game} · {facts.detail}
        </p>
        <Verdict viewer={viewer} />
        {ok && <small>Your game played it again, and got the same score.</small>}
      </div>
      <Button primary onClick={() => viewer.playAgainst()}>
        <Swords size={22} /> {ok === false ? 'Play the course' : 'Take the challenge'}
      </Button>
      <div class="share-buttons">
        <Button disabled={viewer.transport.ticks === 0} onClick={() => viewer.watch()}>
          <Clapperboard size={20} /> Watch it
        </Button>
        <Button onClick={leave}>
          <House size={20} /> Title
        </Button>
      </div>
    </Dialog>
  );
}
