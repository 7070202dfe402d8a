import type { Command } from 'commander';
import { jsonOption } from '#cli/options.ts';
import { hasReader, type OutputOptions, report } from '#cli/output.ts';
import type { PuttEvent, PuttTrace } from '#sim/api/golf-types.ts';
import { traceStroke } from '#sim/api/trace.ts';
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
  readonly trace?: boolean;
}

const ENDINGS = { rest: 'rests at', holed: 'holed at', out: 'out, and put back at', cut: 'stopped at' };

const inSeconds = (seconds: number): number => roundTo(seconds, 1e4);
const inMetres = (position: readonly number[]): number[] => position.map((metres) => roundTo(metres, 1e6));

function describePlace(position: readonly number[]): string {
  return `(${inMetres(position)
    .map((metres) => roundTo(metres, 1000).toFixed(3))
    .join(', ')})`;
}

function describeEvent({ type, seconds, position, material, surface, stage, speed }: PuttEvent): string {
  const what = [type, material ?? surface ?? stage ?? []].flat().join(' ');
  const pace = speed === undefined ? '' : `, ${speed.toFixed(2)} m/s`;
  return `${seconds.toFixed(2).padStart(7)} s  ${what} at ${describePlace(position)}${pace}`;
}

function roundTrace({ path, events }: PuttTrace): object {
  return {
    path: path.map(([seconds, ...position]) => [inSeconds(seconds), ...inMetres(position)]),
    events: events.map((event) => ({
      ...event,
      seconds: inSeconds(event.seconds),
      position: inMetres(event.position),
      ...(event.speed !== undefined && { speed: roundTo(event.speed, 1000) }),
    })),
  };
}

function print(options: OutputOptions, stroke: Stroke, played: StrokeResult, trace?: PuttTrace): void {
  const { outcome, ticks, ball, peak } = played;
  const { x, y, z } = ball.position;
  const line = {
    speed: roundTo(stroke.speed, 1000),
    heading: roundTo(stroke.heading, 100),
    loft: stroke.loft,
    spin: stroke.spin,
    outcome,
    seconds: inSeconds(ticks / TICKS_PER_SECOND),
    position: inMetres([x, y, z]),
    peak: roundTo(peak, 1e6),
    ...(trace && roundTrace(trace)),
  };
  const place = describePlace([x, y, z]);
  const result = `${ENDINGS[outcome]} ${place} after ${line.seconds.toFixed(2)} s, peak ${peak.toFixed(3)} m`;
  const events = trace?.events.map(describeEvent) ?? [];
  report(options, line, [`${line.speed} m/s at ${line.heading}°: ${result}`, ...events].join('\n'));
}

export function addShotCommand(program: Command): void {
  addStrokeOptions(program.command('shot'))
    .description('play golf strokes, each from a fresh start')
    .requiredOption('--speed <m/s>', 'up to 15; a number, a list (1,2.5) or a range (1:7:0.5)', parseSpeeds)
    .requiredOption('--heading <degrees>', 'clockwise from north; a number, a list or a range', parseHeadings)
    .option('--trace', 'list what the ball meets; with --json, its path too')
    .addOption(jsonOption())
    .action(async (name: string, options: ShotOptions, command: Command) => {
      const { sim, start } = await openHole(command, name, options);
      for (const stroke of strokesOf(command, options.speed, options.heading, options)) {
        if (options.trace) print(options, stroke, ...traceStroke(sim, start, stroke));
        else print(options, stroke, playStroke(sim, start, stroke));
        if (!(await hasReader())) break;
      }
      sim.dispose();
    });
}
