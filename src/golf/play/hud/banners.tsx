// The big words in the middle: a hole's name, a score, whose turn it is. To add a banner, add a case to `contentOf`.

import type { MessageDescriptor } from '@lingui/core';
import { Clapperboard, Dices } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Golfer } from '#golf/play/progress/party.ts';
import type { LocalRound } from '#golf/play/round/local-round.ts';
import type { RerunPurpose } from '#golf/play/scene.ts';
import { type ScoreKind, scoreKind, scoreName, starsFor } from '#golf/play/scores.ts';
import { SURPRISE_TEXT } from '#golf/text/party.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { surpriseOn } from '#sim/golf/party-surprise.ts';
import { DASH_REWARDS } from '#sim/golf/rules/dash.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { Banner, Banners } from '#ui/banner.tsx';
import type { QueuedBanner, Tone } from '#ui/banner-queue.ts';
import { BallChip, Stars } from './ball-chip.tsx';
import { holeTitle, UserText } from './hole-card.tsx';
import type { GolfHudProps } from './model.ts';

const TURN_SECONDS = 1.5;

const SCORE_TONES: Partial<Record<ScoreKind, Tone>> = { ace: 'great', eagle: 'great', birdie: 'good' };

const RERUN_LABELS: Readonly<Record<RerunPurpose, MessageDescriptor>> = {
  replay: /*i18n*/ { id: 'Replay' },
  repeat: /*i18n*/ { id: 'Repeat', comment: 'A tag over a stroke that is being played again.' },
  hint: /*i18n*/ { id: 'Like this', comment: 'A tag over the hint’s stroke.' },
};

export function strokesText(strokes: number): string {
  return i18n._('{strokes, plural, one {# stroke} other {# strokes}}', { strokes });
}

function holedBanner(strokes: number, { round, dash, plan, setsRecords }: LocalRound): QueuedBanner {
  if (dash) {
    const detail: LazyText = () =>
      i18n._('+{cupCoins, plural, one {# coin} other {# coins}} · +{cupSeconds, number} s', DASH_REWARDS);
    return { text: () => i18n._({ id: 'In!', comment: 'The ball is in the cup.' }), detail, tone: 'good' };
  }
  const { par } = round.hole;
  const stars = starsFor(strokes, par);
  const score: LazyText = () => scoreName(strokes, par);
  return {
    text: () =>
      stars === 3
        ? i18n._({ id: '{score}!', comment: 'A cheer, such as "Birdie!"', values: { score: score() } })
        : score(),
    detail: () => strokesText(strokes),
    tone: SCORE_TONES[scoreKind(strokes, par)],
    extra: setsRecords && !plan.date && <Stars count={stars} />,
  };
}

function contentOf(event: GolfEvent, local: LocalRound): QueuedBanner | undefined {
  if (event.type === 'holed') return holedBanner(event.strokes, local);
  if (event.type === 'out' && event.penalty)
    return { text: () => i18n._('Lost ball'), detail: () => i18n._('+1 stroke'), tone: 'plain' };
  if (event.type === 'limit')
    return {
      text: () =>
        event.pickedUp
          ? i18n._({ id: 'Picked up', comment: 'The player gave up the hole.' })
          : i18n._('Stroke limit'),
      detail: local.dash ? undefined : () => strokesText(event.strokes),
      tone: 'plain',
    };
  return undefined;
}

/** The banner that an event deserves, if any. In a party it names the player. */
export function eventBanner(
  event: GolfEvent,
  local: LocalRound,
  golfers: readonly Golfer[],
): QueuedBanner | undefined {
  const content = contentOf(event, local);
  if (!content) return undefined;
  const name = golfers.length > 1 && 'player' in event && golfers[event.player]!.name;
  const detail = name
    ? (): VNode => (
        <span>
          <UserText text={name} /> · {content.detail?.()}
        </span>
      )
    : content.detail;
  return { ...content, detail, look: 'headline' };
}

/** On a device of their own, a player need not be named. */
export function turnBanner(golfer: Golfer, ownDevice: boolean): QueuedBanner {
  const text = (): VNode => (
    <>
      <BallChip look={golfer} /> {ownDevice ? i18n._('Your turn') : <UserText text={golfer.name} />}
    </>
  );
  return { text, look: 'headline', tone: 'plain', seconds: TURN_SECONDS };
}

export function GolfBanners({ hud: { model, local } }: GolfHudProps): VNode {
  const scene = model.scene.value;
  const { holeIndex } = model.state.value;
  const hole = local.round.setup.holes[holeIndex]!;
  const place = { hole: local.plan.first + holeIndex + 1, par: hole.par };
  const surprise = surpriseOn(hole);
  return (
    <Banners queue={model.banners}>
      {scene.type === 'rerun' && <Banner icon={Clapperboard} text={i18n._(RERUN_LABELS[scene.purpose])} />}
      {scene.type === 'flyover' && (
        <Banner
          look="headline"
          text={<UserText text={holeTitle(local, holeIndex)} />}
          detail={i18n._('Hole {hole, number} · Par {par, number}', place)}
        />
      )}
      {scene.type === 'flyover' && surprise && (
        <Banner
          icon={Dices}
          tone="great"
          text={i18n._(SURPRISE_TEXT[surprise].name)}
          detail={i18n._(SURPRISE_TEXT[surprise].description)}
        />
      )}
    </Banners>
  );
}
