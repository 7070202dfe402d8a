import type { VNode } from 'preact';
import { formatDistance } from '#flyer/play/figures.ts';
import type { Sample } from '#flyer/play/trace.ts';
import { type World, worldAt, worldEnd } from '#sim/flyer/index.ts';

export interface Series {
  readonly samples: readonly Sample[];
  readonly colour: string;
}

interface ChartProps {
  readonly series: readonly Series[];
  readonly withFuel: boolean;
  /** Where the best earlier run on this seed ended. */
  readonly rival: Pick<Sample, 'distance' | 'score'> | undefined;
}

/** The share of the width that a world's name needs. */
const NAME_ROOM = 0.16;

function worldsWithin(distance: number): { world: World; from: number; to: number }[] {
  const worlds = [];
  for (let from = 0; from < distance; from = worldEnd(from))
    worlds.push({ world: worldAt(from), from, to: Math.min(distance, worldEnd(from)) });
  return worlds;
}

/** Score and fuel against distance, over the worlds flown through. It stretches to any box; marks and words do not. */
export function Chart({ series, withFuel, rival }: ChartProps): VNode {
  const ends = [...series.map(({ samples }) => samples.at(-1)!), ...(rival ? [rival] : [])];
  const furthest = Math.max(1, ...ends.map(({ distance }) => distance));
  const highest = Math.max(1, ...ends.map(({ score }) => score));
  const across = (distance: number): number => (distance / furthest) * 95;
  const down = (share: number): number => 94 - share * 66;
  const line = (samples: readonly Sample[], share: (sample: Sample) => number): string =>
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
        {worldsWithin(furthest / 0.95).map(({ world, from, to }) => (
          <span key={from} class="fly-world" data-world={world} style={{ width: `${across(to - from)}%` }}>
            {to - from > furthest * NAME_ROOM && world}
          </span>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="Score along the flight">
          {withFuel && (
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
        {rival && <span class="fly-end" data-rival style={place(rival)} />}
        {series.map(({ samples, colour }) => (
          <span key={colour} class="fly-end" style={{ ...place(samples.at(-1)!), color: colour }} />
        ))}
      </div>
      <figcaption>
        <span data-key={series.length === 1 ? 'score' : undefined}>Score</span>
        {withFuel && <span data-key="fuel">Fuel</span>}
        {rival && <span data-key="rival">Ghost</span>}
        <span>{formatDistance(furthest)}</span>
      </figcaption>
    </figure>
  );
}
