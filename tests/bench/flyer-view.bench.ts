import { seeds } from '../sim/flyer/sweep.ts';
import type { Bench } from './bench.ts';
import { measureView } from './flyer-view.ts';

export default function flyerView(bench: Bench) {
  return measureView(bench, 'classic', {
    visits: seeds(bench.full ? 20 : 1).map((seed) => ({ seed, from: 0, to: bench.full ? 20_000 : 9600 })),
    stretches: { city: ['birdie', 190, 390], canyon: ['birdie', 1590, 1790], coast: ['birdie', 2990, 3190] },
    chunks: 1000,
  });
}
