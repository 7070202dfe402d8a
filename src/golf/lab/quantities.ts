// What the plots and the CSV file show of a stroke.
import type { CsvColumns } from '#lab/instruments/csv.ts';
import type { Quantity } from '#lab/instruments/quantity.ts';
import type { Measures } from './formula.ts';
import type { BallReading } from './trace.ts';

function curves(name: keyof Measures): Pick<Quantity<BallReading>, 'measured' | 'formula'> {
  return { measured: (reading) => reading[name], formula: ({ formula }) => formula?.[name] };
}

export const STROKE_QUANTITIES: readonly Quantity<BallReading>[] = [
  { label: /*i18n*/ { id: 'Speed (m/s)' }, decimals: 2, minSpan: 0.5, ...curves('speed') },
  { label: /*i18n*/ { id: 'Height (m)' }, decimals: 3, minSpan: 0.1, ...curves('height') },
  { label: /*i18n*/ { id: 'Energy (J)' }, decimals: 3, minSpan: 0.01, ...curves('energy') },
];

export const STROKE_COLUMNS: CsvColumns<BallReading> = {
  seconds: ({ seconds }) => seconds,
  x: ({ ball }) => ball.position.x,
  y: ({ ball }) => ball.position.y,
  z: ({ ball }) => ball.position.z,
  velocity_x: ({ ball }) => ball.velocity.x,
  velocity_y: ({ ball }) => ball.velocity.y,
  velocity_z: ({ ball }) => ball.velocity.z,
  spin_x: ({ ball }) => ball.spin.x,
  spin_y: ({ ball }) => ball.spin.y,
  spin_z: ({ ball }) => ball.spin.z,
  speed: ({ speed }) => speed,
  height: ({ height }) => height,
  energy: ({ energy }) => energy,
  formula_speed: ({ formula }) => formula?.speed,
  formula_height: ({ formula }) => formula?.height,
  formula_energy: ({ formula }) => formula?.energy,
  contacts: ({ normals }) => normals.length,
  surface: ({ ball }) => ball.surface,
  events: ({ events }) => events.join(' '),
};
