import type { Command } from 'commander';
import { jsonOption } from '#cli/options.ts';
import { hasReader, type OutputOptions, report } from '#cli/output.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { playStroke, type Stroke, type StrokeResult } from '#sim/golf/rules/stroke.ts';
import {
  addStrokeOptions,
  openHole,
  parseHeadings,
  parseSpeeds,
  type StrokeOptions,
  strokesOf,
} from './strokes.ts';

interface ShotOptions extends StrokeOptions, OutputOptions {
  readonly speed: number[];
  readonly heading: number[];
}

const ENDINGS = { rest: 'rests at', holed: 'holed at', out: 'out, and put back at', cut: 'stopped at' };

function print(options: OutputOptions, stroke: Stroke, { outcome, ticks, ball, peak }: StrokeResult): void {
  const { x, y, z } = ball.position;
  const line = {
    speed: roundTo(stroke.speed, 1000),
    heading: roundTo(stroke.heading, 100),
    outcome,
    seconds: roundTo(ticks / TICKS_PER_SECOND, 1e4),
    position: [x, y, z].map((metres) => roundTo(metres, 1e6)),
    peak: roundTo(peak, 1e6),
  };
  const place = line.position.map((metres) => roundTo(metres, 1000).toFixed(3)).join(', ');
  const result = `${ENDINGS[outcome]} (${place}) after ${line.seconds.toFixed(2)} s, peak ${peak.toFixed(3)} m`;
  report(options, line, `${line.speed} m/s at ${line.heading}°: ${result}`);
}

export function addShotCommand(program: Command): void {
  addStrokeOptions(program.command('shot'))
    .description('play golf strokes, each from a fresh start')
    .requiredOption('--speed <m/s>', 'up to 15; a number, a list (1,2.5) or a range (1:7:0.5)', parseSpeeds)
    .requiredOption('--heading <degrees>', 'clockwise from north; a number, a list or a range', parseHeadings)
    .addOption(jsonOption())
    .action(async (name: string, options: ShotOptions, command: Command) => {
      const { sim, start } = await openHole(command, name, options);
      for (const stroke of strokesOf(command, options.speed, options.heading, options.wait)) {
        print(options, stroke, playStroke(sim, start, stroke));
        if (!(await hasReader())) break;
      }
      sim.dispose();
    });
}
