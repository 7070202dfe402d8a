import { Clapperboard, House, Swords } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { ViewerProps } from './model.ts';
import { VerdictBadge } from './verdict.tsx';

/** The dialog that a challenge link opens with. */
export function Invitation({ viewer }: ViewerProps): VNode {
  const { claim, facts, verification, leave } = viewer.replay;
  const ok = verification.result.value?.ok;
  const goAlong =
    claim.game === 'golf'
      ? i18n._({ id: 'Play the course', comment: 'A golf course.' })
      : i18n._({ id: 'Fly the course', comment: 'The route of a flight.' });
  return (
    <Dialog
      title={facts.unscored ? i18n._('Come and fly along') : i18n._('Can you beat this?')}
      width={420}
      onClose={leave}
      onBack={null}
    >
      <div class="invitation" data-verified={ok}>
        <p class="invitation-score">
          <b>{facts.score}</b> {facts.unit}
        </p>
        <p>
          <bdi translate={false}>{facts.place}</bdi>
          {facts.game} · {facts.detail}
        </p>
        <VerdictBadge viewer={viewer} />
        {ok && !facts.unscored && (
          <small>{i18n._('Your game played it again, and got the same score.')}</small>
        )}
      </div>
      <Button primary onClick={() => viewer.playAgainst()}>
        <Swords size={22} /> {ok === false || facts.unscored ? goAlong : i18n._('Take the challenge')}
      </Button>
      <div class="button-row">
        <Button disabled={viewer.player.ticks === 0} onClick={() => viewer.watch()}>
          <Clapperboard size={20} /> {i18n._('Watch it')}
        </Button>
        <Button onClick={leave}>
          <House size={20} /> {i18n._({ id: 'Title', comment: 'Goes to the title screen.' })}
        </Button>
      </div>
    </Dialog>
  );
}
