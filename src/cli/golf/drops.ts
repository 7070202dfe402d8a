import type { StrokeResult } from '#sim/golf/rules/stroke.ts';
import { SVG_INK, svgElement, svgText } from './svg.ts';

export const CHART_WIDTH = 800;
export const CHART_HEIGHT = 460;
const PLOT = { left: 60, top: 30, width: 720, height: 360 };
const MAX_TICKS = 12;
const FILLS: Partial<Record<StrokeResult['outcome'], string>> = { holed: SVG_INK, out: '#f3b0a5' };

function ticks(values: readonly number[]): [index: number, value: number][] {
  const every = Math.ceil(values.length / MAX_TICKS);
  return [...values.entries()].filter(([index]) => index % every === 0);
}

/** Which strokes drop. `outcomes` runs through the headings for each speed. */
export function drawDrops(
  speeds: number[],
  headings: number[],
  outcomes: readonly StrokeResult['outcome'][],
): string {
  const [width, height] = [PLOT.width / headings.length, PLOT.height / speeds.length];
  const bottom = PLOT.top + PLOT.height;
  const cells = outcomes.flatMap((outcome, index) => {
    const x = PLOT.left + (index % headings.length) * width;
    const y = bottom - (Math.floor(index / headings.length) + 1) * height;
    return FILLS[outcome]
      ? [svgElement('rect', { class: outcome, x, y, width, height, fill: FILLS[outcome] })]
      : [];
  });
  const holed = outcomes.filter((outcome) => outcome === 'holed').length;
  const middle = { 'text-anchor': 'middle' };
  return [
    svgText(PLOT.left, PLOT.top - 10, `${holed} of ${outcomes.length} strokes drop (dark); pink ones go out`),
    svgElement('rect', {
      x: PLOT.left,
      y: PLOT.top,
      width: PLOT.width,
      height: PLOT.height,
      fill: '#fff',
      stroke: SVG_INK,
    }),
    ...cells,
    ...ticks(headings).map(([i, value]) =>
      svgText(PLOT.left + (i + 0.5) * width, bottom + 18, `${value}°`, middle),
    ),
    ...ticks(speeds).map(([i, value]) =>
      svgText(PLOT.left - 6, bottom - (i + 0.5) * height + 4, `${value}`, { 'text-anchor': 'end' }),
    ),
    svgText(PLOT.left + PLOT.width / 2, bottom + 42, 'Heading', middle),
    svgText(4, PLOT.top - 10, 'm/s'),
  ].join('\n');
}
