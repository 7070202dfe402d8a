import { extname } from 'node:path';
import type { Command } from 'commander';
import { STANDARD_STREAM, writeOutput } from '#cli/files.ts';
import { jsonOption } from '#cli/options.ts';
import { type OutputOptions, progress, report } from '#cli/output.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { TELEPORT_DISTANCE, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { copyState, type HoleState } from '#sim/golf/rules/state.ts';
import { playStroke, type Stroke } from '#sim/golf/rules/stroke.ts';
import { CHART_HEIGHT, CHART_WIDTH, drawDrops } from './drops.ts';
import { drawPlan } from './plan.ts';
import {
  addStrokeOptions,
  openHole,
  parseHeadings,
  parseSpeeds,
  type StrokeOptions,
  strokesOf,
} from './strokes.ts';
import { SVG_INK, SVG_SCALE, svgCircle, svgElement, svgPathData, svgText, svgTextWidth } from './svg.ts';

const MARGIN = 30;
const TITLE_HEIGHT = 40;
const TITLE_SIZE = 18;
const MIN_WIDTH = 420;
const MAX_PATHS = 500;
const DROP_SPEEDS = '0.5:7:0.25';
const DROP_HEADINGS = '-180:178:2';
/** A name like these asks for another kind of file. */
const OTHER_FORMATS = /^\.(glb|gltf|obj|stl|fbx|png|jpe?g|gif|webp|avif|bmp|tiff?|pdf|eps|svgz)$/i;

interface MapOptions extends StrokeOptions, OutputOptions {
  readonly out: string;
  readonly speed?: number[];
  readonly heading?: number[];
  readonly drops?: boolean;
}

function drawPath(sim: HoleSim, start: HoleState, stroke: Stroke): string {
  const runs: Vec3[][] = [[start.balls[0]!.position]];
  const { outcome } = playStroke(sim, start, stroke, ({ position, status }) => {
    if (distance(position, runs.at(-1)!.at(-1)!) > TELEPORT_DISTANCE) runs.push([]);
    runs.at(-1)!.push({ ...position });
    return status === 'lost';
  });
  const colour = { holed: '#ffe14d', rest: '#fff', out: '#ff4d3d', cut: '#ff4d3d' }[outcome];
  const d = runs.map((run) => svgPathData(run, false)).join('');
  const line = svgElement('path', { class: 'stroke', d, fill: 'none', stroke: colour, 'stroke-width': 2 });
  return line + svgCircle(runs.at(-1)!.at(-1)!, 0.025, { fill: colour, stroke: SVG_INK });
}

function afterWait(sim: HoleSim, start: HoleState, seconds: number): HoleState {
  sim.load(copyState(start));
  while (sim.state.tick < Math.round(seconds * TICKS_PER_SECOND)) sim.step();
  return sim.state;
}

function drawMap(command: Command, sim: HoleSim, start: HoleState, options: MapOptions): string {
  const { hole } = sim;
  const { min, max } = hole.bounds;
  const speeds = options.speed ?? (options.drops ? parseSpeeds(DROP_SPEEDS) : []);
  const headings = options.heading ?? (options.drops ? parseHeadings(DROP_HEADINGS) : []);
  const strokes = strokesOf(command, speeds, headings, options);
  const planWidth = Math.max(MIN_WIDTH, (max.x - min.x) * SVG_SCALE + 2 * MARGIN);
  const title = `${options.hole}. ${hole.name}, par ${hole.par}`;
  const width = Math.max(
    planWidth + (options.drops ? CHART_WIDTH : 0),
    svgTextWidth(title, TITLE_SIZE) + 2 * MARGIN,
  );
  const height =
    TITLE_HEIGHT + Math.max((max.z - min.z) * SVG_SCALE + 2 * MARGIN, options.drops ? CHART_HEIGHT : 0);
  const plan = [drawPlan(hole, afterWait(sim, start, options.wait))];
  const chart: string[] = [];
  if (options.drops) {
    const outcomes = Array.from(strokes, (stroke, done) => {
      if (done % 50 === 0) progress(`Stroke ${done} of ${speeds.length * headings.length}`);
      return playStroke(sim, start, stroke).outcome;
    });
    chart.push(
      svgElement(
        'g',
        { transform: `translate(${planWidth} ${TITLE_HEIGHT})` },
        drawDrops(speeds, headings, outcomes),
      ),
    );
  } else {
    plan.push(...Array.from(strokes, (stroke) => drawPath(sim, start, stroke)));
  }
  const shift = `translate(${(planWidth - (min.x + max.x) * SVG_SCALE) / 2} ${TITLE_HEIGHT + MARGIN - min.z * SVG_SCALE})`;
  return svgElement(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': 'sans-serif',
      'font-size': 13,
      fill: SVG_INK,
    },
    svgElement('rect', { width, height, fill: '#fbf6ea' }),
    svgText(MARGIN, 28, title, { 'font-size': TITLE_SIZE }),
    svgText(
      MARGIN,
      48,
      `North is up. ${hole.shapes ? `${SVG_SCALE} pixels are` : 'A cell is'} 1 m; lighter floor is higher.`,
      { 'font-size': 11 },
    ),
    svgElement('g', { transform: shift, 'stroke-linejoin': 'round' }, ...plan),
    ...chart,
  );
}

function checkUsage(command: Command, { out, speed, heading, drops }: MapOptions): void {
  if (OTHER_FORMATS.test(extname(out)))
    command.error(`error: map writes SVG, not ${extname(out)}; give --out a name that ends in .svg`);
  if (drops) return;
  if (!speed !== !heading) command.error('error: a path needs both --speed and --heading');
  if ((speed?.length ?? 0) * (heading?.length ?? 0) > MAX_PATHS) {
    command.error(`error: a map takes at most ${MAX_PATHS} paths; chart more strokes with --drops`);
  }
}

export function addMapCommand(program: Command): void {
  addStrokeOptions(program.command('map'))
    .description('draw a golf hole from above, with the paths of strokes or a chart of which ones drop')
    .requiredOption('--out <file.svg>', 'where to write it, as SVG; - is standard output')
    .option('--speed <m/s>', 'of the strokes: a number, a list or a range', parseSpeeds)
    .option('--heading <degrees>', 'of the strokes: a number, a list or a range', parseHeadings)
    .option(
      '--drops',
      `chart the strokes instead (by default speeds ${DROP_SPEEDS}, headings ${DROP_HEADINGS})`,
    )
    .addOption(jsonOption())
    .action(async (name: string, options: MapOptions, command: Command) => {
      checkUsage(command, options);
      const { sim, start } = await openHole(command, name, options);
      writeOutput(options.out, `${drawMap(command, sim, start, options)}\n`);
      sim.dispose();
      if (options.json || options.out !== STANDARD_STREAM)
        report(options, { hole: options.hole, out: options.out }, `Wrote ${options.out}`);
    });
}
