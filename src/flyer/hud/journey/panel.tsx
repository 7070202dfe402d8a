// The gamble and the coming fork, as the HUD shows them.
import { ArrowLeft, ArrowRight, ChevronsDown, ChevronsUp, Landmark } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatCount, formatDistance } from '#flyer/text/figures.ts';
import { FLIGHT_WORLD_NAMES } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import { MAX_GAMBLE } from '#sim/flyer/journey/rules/gamble.ts';
import { type ForkSide, onSide } from '#sim/flyer/world/way.ts';
import { Banner } from '#ui/banner.tsx';
import { ProgressBar } from '#ui/progress-bar.tsx';
import { NOTICE_RANGE } from './ahead.ts';
import { formatMultiplier, type JourneyReadouts } from './readouts.ts';

interface JourneyPanelProps {
  readonly readouts: JourneyReadouts;
}

function NextGate({ readouts }: JourneyPanelProps): VNode {
  const metres = readouts.toGate.value;
  const distance = formatDistance(metres);
  const near = metres <= NOTICE_RANGE.gate;
  return (
    <p class="gamble-gate" data-near={near}>
      <Landmark size={16} />
      {near
        ? i18n._({
            id: 'Bank it in {distance}',
            values: { distance },
            comment: 'Make the points safe, so far ahead. Very short.',
          })
        : i18n._({
            id: 'Gate in {distance}',
            values: { distance },
            comment: 'An arch that makes points safe. Very short.',
          })}
    </p>
  );
}

export function GambleCard({ readouts }: JourneyPanelProps): VNode | null {
  const atRisk = readouts.atRisk.value;
  if (atRisk === undefined) return null;
  const multiplier = readouts.multiplier.value;
  const trend = readouts.trend.value;
  return (
    <div
      class="gamble"
      data-trend={trend}
      data-raised={multiplier > 1}
      data-news={readouts.news.current.value?.tone}
    >
      <p class="gamble-pot">
        <small>{i18n._({ id: 'At risk', comment: 'Points that a crash would lose.' })}</small>{' '}
        {formatCount(atRisk)}
      </p>
      <p class="gamble-multiplier">
        {trend === 'rising' && (
          <ChevronsUp size="0.9em" aria-label={i18n._({ id: 'Rising', comment: 'Of the multiplier.' })} />
        )}
        {trend === 'falling' && (
          <ChevronsDown size="0.9em" aria-label={i18n._({ id: 'Falling', comment: 'Of the multiplier.' })} />
        )}
        {formatMultiplier(multiplier)}
      </p>
      {/* On a logarithmic scale the first gains show, and the decay runs at one speed. */}
      <ProgressBar share={Math.log(multiplier) / Math.log(MAX_GAMBLE)} />
      <NextGate readouts={readouts} />
    </div>
  );
}

function ForkWay({ readouts, side }: JourneyPanelProps & { readonly side: ForkSide }): VNode {
  const { worlds, highSide } = readouts.fork.value!;
  const high = side === highSide;
  const road = high ? i18n._('High road') : i18n._('Low road');
  const world = onSide(worlds, side);
  const character = high ? i18n._('Open air') : i18n._('Tight, gold rings');
  const [name, detail] =
    worlds[0] === worlds[1] ? [road, character] : [i18n._(FLIGHT_WORLD_NAMES[world].label), road];
  return (
    <p class="fork-way" data-world={world} data-taken={readouts.side.value === side}>
      {side < 0 ? (
        <ArrowLeft size={22} role="img" aria-label={i18n._('To the left')} />
      ) : (
        <ArrowRight size={22} role="img" aria-label={i18n._('To the right')} />
      )}
      <span>
        <b>{name}</b> <small>{detail}</small>
      </span>
    </p>
  );
}

/** It stands behind the plane, where it hides nothing that lies ahead. */
export function ForkChoice({ readouts }: JourneyPanelProps): VNode {
  return (
    <div class="fork" role="status">
      {readouts.fork.value &&
        ([-1, 1] as const).map((side) => <ForkWay key={side} readouts={readouts} side={side} />)}
    </div>
  );
}

/** It stands among the banners, so screen readers announce it. */
export function GambleNews({ readouts }: JourneyPanelProps): VNode | null {
  const news = readouts.news.current.value;
  return news ? <Banner key={news} {...news} fading={readouts.news.fading.value} /> : null;
}
