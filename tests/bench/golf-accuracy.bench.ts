import * as measure from '../sim/golf/accuracy.ts';
import * as curves from '../sim/golf/accuracy-curves.ts';
import type { Bench } from './bench.ts';

const STIMPS = [3, 6.5, 10, 14];

const worst = (of) => Math.max(...STIMPS.flatMap((stimp) => of(stimp)).map(Math.abs));

function commonRows({ report }: Bench, on: 'tiles' | 'shapes'): void {
  const row = (name, unit, atMost, of) =>
    report(
      `${name}, on ${on}`,
      worst((stimp) => of(stimp, on)),
      unit,
      { atMost },
    );
  row('Stimpmeter', '%', 2, measure.stimpError);
  row('speed after a skid', '%', 2, measure.skidError);
  row('length of a chip', '%', 2, measure.chipError);
  row('rolling down a slope', '%', 1, measure.slopeError);
  row('resting on a slope', '°', 0.5, measure.holdError);
  row('capture speed', 'm/s', 0.15, (stimp) =>
    [0, 0.25, 0.5, 0.75, 0.9].map((b) => measure.captureError(stimp, on, b)),
  );
  row('bounce off a rail', '', 0.01, (stimp) => measure.railErrors(stimp, on).bounce);
  row('angle off a rail', '°', 0.5, (stimp) => measure.railErrors(stimp, on).degrees);
  row('hop at seams', 'mm', 0.5, (stimp) => measure.seamErrors(stimp, on).millimetres);
  row('turn at seams', '°', 0.1, (stimp) => measure.seamErrors(stimp, on).degrees);
  row('kick along a rail', '°', 0.5, measure.slideError);
  const loops = STIMPS.flatMap((stimp) =>
    [0.2, 0.25, 0.4].map((radius) => measure.loopRatio(stimp, on, radius)),
  );
  report(`least speed for a loop, on ${on}`, Math.min(...loops), '×', { atLeast: 1 });
  report(`most speed for a loop, on ${on}`, Math.max(...loops), '×', { atMost: 1.12 });
  row('escapes from a pen, of 360', '', 0, (stimp) => measure.escapes(stimp, on, 1));
}

function curveRows({ report }: Bench): void {
  const [banks, follows, hills] = [curves.bankErrors, curves.followErrors, curves.hillErrors].map((of) =>
    STIMPS.map(of),
  );
  const row = (name, unit, atMost, results, key) =>
    report(name, Math.max(...results.map((result) => result[key])), unit, { atMost });
  row('bounce off a wall or a curve', '', 0.01, banks, 'bounce');
  row('angle off a wall or a curve', '°', 1, banks, 'degrees');
  row('speed lost along half a circle', '%', 2, follows, 'percent');
  row('distance from that rail', 'mm', 1, follows, 'millimetres');
  row('hits on that rail', '', 0, follows, 'hits');
  row('hop on a hill', 'mm', 0.5, hills, 'millimetres');
  row('turn at a hill’s triangles', '°', 0.1, hills, 'degrees');
}

/** The table of docs/measurements/physics.md: the worst departure from each formula, over four green speeds. */
export default function golfAccuracy(bench: Bench): void {
  commonRows(bench, 'tiles');
  commonRows(bench, 'shapes');
  curveRows(bench);
}
