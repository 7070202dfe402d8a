/** A column's heading, and its cell for one reading. Headings stay in English, since scripts read them. */
export type CsvColumns<Reading> = Readonly<Record<string, (reading: Reading) => number | string | undefined>>;

const SIGNIFICANT_DIGITS = 7;
/** Anything smaller is rounding error. */
const NEGLIGIBLE = 1e-9;

function cell(value: number | string | undefined): string {
  if (typeof value !== 'number') return value ?? '';
  return Math.abs(value) < NEGLIGIBLE ? '0' : String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

/** One row a reading. Text cells are codes, which need no quoting. */
export function writeCsv<Reading>(columns: CsvColumns<Reading>, readings: readonly Reading[]): string {
  const rows = readings.map((reading) => Object.values(columns).map((column) => cell(column(reading))));
  return [Object.keys(columns), ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}
