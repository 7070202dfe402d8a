// The parts of the HUD that every flight has. Each reads its own signals, so a frame redraws only what changed.
import { Flame, Magnet, Shield, Star, Zap } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { loadedJourneyHud } from '#flyer/play/load-course.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { Banner } from '#ui/banner.tsx';
import { ProgressBar } from '#ui/progress-bar.tsx';
import { type FlightScreenProps, TunedTag } from './parts.tsx';
import type { FlightReadouts } from './readouts.ts';

export interface ReadoutProps {
  readonly readouts: FlightReadouts;
}

const POWERS = [
  { power: 'shield', Icon: Shield, label: /*i18n*/ { id: 'Shield' } },
  { power: 'magnet', Icon: Magnet, label: /*i18n*/ { id: 'Magnet' } },
  {
    power: 'double',
    Icon: Star,
    label: /*i18n*/ { id: 'Double', comment: 'A pickup that doubles the score.' },
  },
  { power: 'speed', Icon: Zap, label: /*i18n*/ { id: 'Speed' } },
] as const;

function Streak({ readouts }: ReadoutProps): VNode | null {
  const streak = readouts.streak.value;
  const multiplier = readouts.multiplier.value;
  if (streak === 0) return null;
  return (
    <p key={multiplier} class="pill fly-streak" data-tone={multiplier > 1 ? 'great' : 'plain'}>
      <Flame size={18} aria-label={i18n._({ id: 'Streak', comment: 'Rings taken in a row.' })} />
      {formatNumber(streak)}
      <ProgressBar share={readouts.towardMultiplier.value / 100} />
      <b>×{formatNumber(multiplier)}</b>
    </p>
  );
}

function Powers({ readouts }: ReadoutProps): VNode {
  return (
    <>
      {POWERS.filter(({ power }) => readouts.powers[power].value > 0).map(({ power, Icon, label }) => (
        <p key={power} class="pill fly-power">
          <Icon size={18} /> {i18n._(label)}
          {power !== 'shield' && <ProgressBar share={readouts.powers[power].value / 100} />}
        </p>
      ))}
    </>
  );
}

interface FlightFiguresProps extends ReadoutProps {
  /** Stands over the score, in place of the word. */
  readonly label?: ComponentChildren;
  /** More pills under the score. */
  readonly children?: ComponentChildren;
}

function Score({ readouts, label }: FlightFiguresProps): VNode | null {
  const score = readouts.score.value;
  if (!score) return null;
  return (
    <p class="fly-figure outlined">
      <small>
        {label ||
          (readouts.journey.value
            ? i18n._({ id: 'Banked', comment: 'Points that are safe.' })
            : i18n._('Score'))}
      </small>
      {score}
    </p>
  );
}

/** A piece of Journey's HUD, which other flights go without. */
function JourneyPart({
  readouts,
  part,
}: ReadoutProps & { readonly part: 'GambleCard' | 'GambleNews' | 'ForkChoice' }): VNode | null {
  const journey = readouts.journey.value;
  if (!journey) return null;
  const Part = loadedJourneyHud()[part];
  return <Part readouts={journey} />;
}

/** The top corners: the score, streak and powers on the left, and the distance on the right. */
export function FlightFigures({ readouts, label, children }: FlightFiguresProps): VNode {
  return (
    <>
      <div class="fly-left">
        <Score readouts={readouts} label={label} />
        <Streak readouts={readouts} />
        <JourneyPart readouts={readouts} part="GambleCard" />
        {children}
        <Powers readouts={readouts} />
      </div>
      <p class="fly-figure outlined fly-right">
        <small>{readouts.place}</small>
        {readouts.distance}
      </p>
      <JourneyPart readouts={readouts} part="ForkChoice" />
    </>
  );
}

/** The banners that last as long as a state does. */
export function FlightAlerts({ screen, readouts }: FlightScreenProps & ReadoutProps): VNode {
  const alert = readouts.alert.value;
  return (
    <>
      {screen.phases.tuned.value && <TunedTag />}
      {alert && <Banner key={alert.text} {...alert} />}
      <JourneyPart readouts={readouts} part="GambleNews" />
    </>
  );
}
