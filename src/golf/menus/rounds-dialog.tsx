// The ways back into unfinished rounds: the picker's button, and the list that it opens.
import { History, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { QuestionDialog } from '#golf/play/hud/question.tsx';
import { golfersOf } from '#golf/play/progress/party.ts';
import { discardRound, type SavedRound } from '#golf/play/round/saved-rounds.ts';
import { GOLF_MODE_NAMES } from '#golf/text/modes.ts';
import { builtInCourseName } from '#golf/text/names.ts';
import { PARTY_FORMAT_TEXT } from '#golf/text/party.ts';
import { i18n } from '#i18n/i18n.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { dailyDateLabel } from './course-card.tsx';
import type { PickerDialogProps } from './party-dialog.tsx';

interface RoundsProps {
  /** The latest first. */
  readonly rounds: readonly SavedRound[];
  onResume(round: SavedRound): void;
}

/** Such as "Meadow · Front 9". */
function roundTitle({ plan }: SavedRound): string {
  if (plan.date) return i18n._('Daily nine · {date}', { date: dailyDateLabel(plan.date) });
  return i18n._('{course} · {mode}', {
    course: builtInCourseName(plan.courseId!),
    mode: i18n._(GOLF_MODE_NAMES[plan.mode]),
  });
}

/** Tells two rounds of one course and party apart. */
function strokesPlayed({ commands }: SavedRound): string {
  const strokes = commands.filter(([, { type }]) => type === 'strike').length;
  return i18n._('{strokes, plural, one {# stroke played} other {# strokes played}}', { strokes });
}

/** A lone round is named on the button and resumed at once. Several are listed. */
export function ContinueButton({ rounds, onResume, onList }: RoundsProps & { onList(): void }): VNode {
  const [round] = rounds as [SavedRound];
  const { players } = round.plan;
  const several = rounds.length > 1;
  return (
    <Button onClick={() => (several ? onList() : onResume(round))}>
      <History size={20} />
      <span class="continue-label">
        {several ? i18n._('Continue…') : i18n._('Continue hole {hole, number}', { hole: round.hole })}{' '}
        <small>
          {several
            ? i18n._('{rounds, plural, one {# unfinished round} other {# unfinished rounds}}', {
                rounds: rounds.length,
              })
            : i18n._('{players, plural, one {{round}} other {{round} · # players}}', {
                round: roundTitle(round),
                players,
              })}
        </small>
      </span>
    </Button>
  );
}

export function RoundsDialog({ saves, rounds, onResume, onClose }: RoundsProps & PickerDialogProps): VNode {
  const [discarding, setDiscarding] = useState<SavedRound>();
  useLayoutEffect(() => {
    if (rounds.length === 0) onClose();
  }, [rounds.length]);
  return (
    <>
      <Dialog title={i18n._('Unfinished rounds')} width={560} onClose={onClose}>
        <ol class="saved-rounds dialog-scroll">
          {rounds.map((round) => (
            <li key={round.id}>
              <button type="button" class="tile-button" onClick={() => onResume(round)}>
                <b>{roundTitle(round)}</b>{' '}
                <span>{i18n._('Continue hole {hole, number}', { hole: round.hole })}</span>{' '}
                <small>
                  {golfersOf(round, round.plan.players).map((golfer, player) => (
                    <span key={player}>
                      <BallChip look={golfer} /> <bdi translate={false}>{golfer.name}</bdi>{' '}
                    </span>
                  ))}
                  {round.plan.format && <span>{i18n._(PARTY_FORMAT_TEXT[round.plan.format].name)} </span>}
                  <span>{strokesPlayed(round)}</span>
                </small>
              </button>
              <IconButton label={i18n._('Discard this round')} onClick={() => setDiscarding(round)}>
                <Trash2 size={18} />
              </IconButton>
            </li>
          ))}
        </ol>
        <Button onClick={onClose}>{i18n._('Back')}</Button>
      </Dialog>
      {discarding && (
        <QuestionDialog
          question={{
            title: i18n._('Discard this round?'),
            text: `${roundTitle(discarding)} · ${strokesPlayed(discarding)}`,
            yes: i18n._('Discard'),
            run: () => discardRound(saves, discarding.id),
          }}
          onClose={() => setDiscarding(undefined)}
        />
      )}
    </>
  );
}
