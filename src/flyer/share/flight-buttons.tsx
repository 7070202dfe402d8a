import type { VNode } from 'preact';
import type { Services } from '#platform/screen.ts';
import { ResultButtons } from '#sharing/result-buttons.tsx';
import type { Result } from '#sharing/share-result.tsx';
import type { Replay } from '#sim/replay/format.ts';
import { summariseFlight } from './summary.ts';

interface FlightButtonsProps {
  readonly services: Services;
  readonly distance: number;
  replay(): Replay;
}

/** Challenge and Watch, for the results of any mode. */
export function FlightButtons({ services, distance, replay }: FlightButtonsProps): VNode {
  const result = (): Result => {
    const flown = replay();
    return { replay: flown, facts: summariseFlight(flown, distance) };
  };
  return <ResultButtons services={services} result={result} />;
}
