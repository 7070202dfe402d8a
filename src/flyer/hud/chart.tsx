import type { VNode } from 'preact';
import type { ChartSample } from '#flyer/play/chart-sampler.ts';
import type { WorldVisit } from '#flyer/play/journey-log.ts';
import { formatDistance } from '#flyer/text/figures.ts';
import { FLIGHT_WORLD_NAMES } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import { worldAt, worldEnd } from '#sim/flyer/index.ts';
import './chart.css';

interface Series {
  readonly samples: readonly ChartSample[];
  readonly colour: string;
}

interface ChartProps {
  readonly series: readonly Series[];
  /** What is drawn beside the first plane's score. */
  readonly extra: 'fuel' | 'risk' | undefined;
  /** Those of a journey. The classic course's are always the same. */
  readonly worlds: readonly WorldVisit[] | undefined;
  /** Where the best earlier flight on this seed ended. */
  readonly ghost: Pick<ChartSample, 'distance' | 'score'> | undefined;
}

/** The share of the width that a world's name needs. */
const NAME_ROOM = 0.16;

function classicWorlds(distance: number): WorldVisit[] {
  const worlds = [];
  for (let from = 0; from < distance; from = worldEnd(from)) worlds.push({ world: worldAt(from), from });
  return worlds;
}

/** The score against distance, over the worlds flown through. It stretches to any box; marks and words do not. */
export function FlightChart({ series, extra, worlds, ghost }: ChartProps): VNode {
  const ends = [...series.map(({ samples }) => samples.at(-1)!), ...(ghost ? [ghost] : [])];
  const furthest = Math.max(1, ...ends.map(({ distance }) => distance));
  const staked = extra === 'risk' ? series[0]!.samples : [];
  const highest = Math.max(
    1,
    ...ends.map(({ score }) => score),
    ...staked.map(({ score, atRisk }) => score + atRisk),
  );
  const edge = furthest / 0.95;
  const bands = (worlds ?? classicWorlds(edge)).map((visit, at, all) => ({
    ...visit,
    to: all[at + 1]?.from ?? edge,
  }));
  const across = (distance: number): number => (distance / furthest) * 95;
  const down = (share: number): number => 94 - share * 66;
  const line = (samples: readonly ChartSample[], share: (sample: ChartSample) => number): string =>
    samples
      .map((sample) => `${across(sample.distance).toFixed(2)},${down(share(sample)).toFixed(2)}`)
      .join(' ');
  const place = ({ distance, score }: (typeof ends)[number]): Record<string, string> => ({
    left: `${across(distance)}%`,
    top: `${down(score / highest)}%`,
  });
  return (
    <figure class="fly-chart">
      <div class="fly-plot">
        {bands.map(({ world, from, to }) => (
          <span key={from} class="fly-world" data-world={world} style={{ width: `${across(to - from)}%` }}>
            {to - from > furthest * NAME_ROOM && i18n._(FLIGHT_WORLD_NAMES[world].label)}
          </span>
        ))}
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          role="img"
          aria-label={i18n._('Score along the flight')}
        >
          {extra === 'risk' && (
            <polygon
              class="fly-risk-area"
              points={`${line(staked, ({ score, atRisk }) => (score + atRisk) / highest)} ${line(staked.toReversed(), ({ score }) => score / highest)}`}
            />
          )}
          {extra === 'fuel' && (
            <polyline class="fly-fuel-line" points={line(series[0]!.samples, ({ fuel }) => fuel)} />
          )}
          {series.map(({ samples, colour }) => {
            const points = line(samples, ({ score }) => score / highest);
            return (
              <g key={colour} style={{ color: colour }}>
                <polygon points={`0,100 ${points} ${across(samples.at(-1)!.distance)},100`} />
                <polyline points={points} />
              </g>
            );
          })}
        </svg>
        {ghost && <span class="fly-end" data-ghost style={place(ghost)} />}
        {series.map(({ samples, colour }) => (
          <span key={colour} class="fly-end" style={{ ...place(samples.at(-1)!), color: colour }} />
        ))}
      </div>
      <figcaption>
        <span data-key={series.length === 1 ? 'score' : undefined}>{i18n._('Score')}</span>
        {extra === 'risk' && <span data-key="risk">{i18n._('At risk')}</span>}
        {extra === 'fuel' && <span data-key="fuel">{i18n._('Fuel')}</span>}
        {ghost && <span data-key="ghost">{i18n._('Ghost')}</span>}
        <span>{formatDistance(furthest)}</span>
      </figcaption>
    </figure>
  );
}
