import * as measure from '../sim/golf/accuracy.ts';
import type { Bench } from './bench.ts';

const STIMPS = [3, 6.5, 10, 14];

const worst = (of) => Math.max(...STIMPS.flatMap((stimp) => of(stimp)).map(Math.abs));

/** The table of docs/measurements/physics.md: the worst departure from each formula, over four green speeds. */
export default function golfAccuracy({ report }: Bench): void {
  const row = (name, unit, atMost, of) => report(name, worst(of), unit, { atMost });
  row('Stimpmeter', '%', 2, measure.stimpError);
  row('speed after a skid', '%', 2, measure.skidError);
  row('length of a chip', '%', 2, measure.chipError);
  row('rolling down a slope', '%', 1, measure.slopeError);
  row('resting on a slope', '°', 0.5, measure.holdError);
  row('capture speed', 'm/s', 0.15, (stimp) =>
    [0, 0.25, 0.5, 0.75, 0.9].map((b) => measure.captureError(stimp, b)),
  );
  row('bounce off a rail', '', 0.01, (stimp) => measure.railErrors(stimp).bounce);
  row('angle off a rail', '°', 0.5, (stimp) => measure.railErrors(stimp).degrees);
  row('hop at seams', 'mm', 0.5, (stimp) => measure.seamErrors(stimp).millimetres);
  row('turn at seams', '°', 0.1, (stimp) => measure.seamErrors(stimp).degrees);
  row('kick along a rail', '°', 0.5, measure.slideError);
  const loops = STIMPS.flatMap((stimp) => [0.2, 0.25, 0.4].map((radius) => measure.loopRatio(stimp, radius)));
  report('speed for a loop, least', Math.min(...loops), '×', { atLeast: 1 });
  report('speed for a loop, most', Math.max(...loops), '×', { atMost: 1.12 });
  row('escapes from a pen, of 360', '', 0, (stimp) => measure.escapes(stimp, 1));
}
