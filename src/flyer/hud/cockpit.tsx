import type { ReadonlySignal } from '@preact/signals';
import {
  Award,
  Flag,
  Flame,
  Fuel,
  Ghost,
  Magnet,
  Shield,
  Star,
  TriangleAlert,
  Trophy,
  Wind,
  X,
  Zap,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { formatCount } from '#flyer/play/figures.ts';
import { PREFERENCES } from '#flyer/play/preferences.ts';
import { LOW_FUEL } from '#sim/flyer/index.ts';
import type { Alert, Gauges, Power } from './gauges.ts';
import { Lesson } from './hints.tsx';
import type { SeatProps } from './model.ts';
import type { Headline } from './news.ts';
import { Bar, seatColour, TunedTag } from './parts.tsx';
import { MoveButtons, StickMark } from './thumb-controls.tsx';

interface GaugeProps {
  readonly gauges: Gauges;
}

const POWERS = {
  shield: { Icon: Shield, label: 'Shield' },
  magnet: { Icon: Magnet, label: 'Magnet' },
  double: { Icon: Star, label: 'Double' },
  speed: { Icon: Zap, label: 'Speed' },
};
const BANNER_ICONS = {
  fuel: Fuel,
  hazard: TriangleAlert,
  gust: Wind,
  out: X,
  medal: Award,
  record: Trophy,
  place: Flag,
};

export function Streak({ gauges }: GaugeProps): VNode | null {
  const streak = gauges.streak.value;
  const multiplier = gauges.multiplier.value;
  if (streak === 0) return null;
  return (
    <p key={multiplier} class="fly-chip fly-streak" data-hot={multiplier > 1}>
      <Flame size={18} aria-label="Streak" />
      {streak}
      <Bar share={gauges.towardMultiplier.value / 100} />
      <b>×{multiplier}</b>
    </p>
  );
}

function Lead({ gauges }: GaugeProps): VNode | null {
  const lead = gauges.lead.value;
  if (!lead) return null;
  return (
    <p class="fly-chip fly-lead" data-ahead={lead > 0}>
      <Ghost size={18} aria-label="Against your ghost" /> {lead > 0 ? '+' : '−'}
      {formatCount(Math.abs(lead))}
    </p>
  );
}

function PowerChip({ gauges, power }: GaugeProps & { readonly power: Power }): VNode | null {
  const left = gauges.powers[power].value;
  const { Icon, label } = POWERS[power];
  if (left === 0) return null;
  return (
    <p class="fly-chip fly-power">
      <Icon size={18} /> {label} {power !== 'shield' && <Bar share={left / 100} />}
    </p>
  );
}

export function Powers({ gauges }: GaugeProps): VNode {
  return (
    <>
      {(Object.keys(POWERS) as Power[]).map((power) => (
        <PowerChip key={power} gauges={gauges} power={power} />
      ))}
    </>
  );
}

function FuelGauge({ gauges }: GaugeProps): VNode {
  const fuel = gauges.fuel.value;
  return (
    <p class="fly-chip fly-fuel" data-low={fuel < LOW_FUEL * 100}>
      <Fuel size={20} /> Fuel <Bar share={fuel / 100} />
    </p>
  );
}

export function Banner({ of }: { readonly of: ReadonlySignal<Alert | Headline | undefined> }): VNode | null {
  if (!of.value) return null;
  const { kind, text } = of.value;
  const Icon = BANNER_ICONS[kind];
  return (
    <p key={text} class="fly-banner" data-kind={kind}>
      <Icon size={20} /> {text}
    </p>
  );
}

export function Distance({ gauges }: GaugeProps): VNode {
  return (
    <p class="fly-figure fly-loud fly-right">
      <small>{gauges.level}</small>
      {gauges.distance}
    </p>
  );
}

/** One player's HUD, over the whole window or their half of it. */
export function Cockpit({ model, player }: SeatProps): VNode {
  const gauges = model.gauges[player]!;
  const { flight } = model.session.run.value;
  const colour = seatColour(model.outfits.value[player]!);
  return (
    <>
      <StickMark seat={model.session.seats[player]!} />
      <section
        class="fly-seat fly-cockpit"
        data-player={player}
        style={{ '--seat': colour }}
        aria-label={`Player ${player + 1}`}
      >
        <div class="fly-left">
          <p class="fly-figure fly-loud">
            <small>
              {flight.planes.length > 1 ? <span class="fly-who">Player {player + 1}</span> : 'Score'}
            </small>
            {gauges.score}
          </p>
          <Streak gauges={gauges} />
          {model.services.saves.read(PREFERENCES).value.ghost && <Lead gauges={gauges} />}
          <Powers gauges={gauges} />
        </div>
        {!flight.calm && <FuelGauge gauges={gauges} />}
        <Distance gauges={gauges} />
        <div class="fly-banners" role="status">
          {model.session.run.value.tuned && <TunedTag />}
          <Banner of={gauges.alert} />
          {flight.planes.length === 1 && <Banner of={model.news.headline} />}
        </div>
        <Lesson model={model} />
        <MoveButtons model={model} player={player} />
      </section>
    </>
  );
}
