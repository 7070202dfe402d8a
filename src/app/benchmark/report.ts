// Turns the benchmark's frame times into text to copy.
import type { MessageDescriptor } from '@lingui/core';
import { QUALITY_NAMES } from '#app/settings/quality-names.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Backend } from '#platform/render/renderer.ts';
import type { GraphicsChoice } from '#platform/screen.ts';

export const BACKEND_NAMES: Readonly<Record<Backend, string>> = { webgpu: 'WebGPU', webgl: 'WebGL2' };

export interface SceneTiming extends GraphicsChoice {
  readonly scene: MessageDescriptor;
  /** The graphics card, as far as the browser names it. */
  readonly adapter: string;
  readonly width: number;
  readonly height: number;
  /** In milliseconds. */
  readonly frames: readonly number[];
}

function percentile(sorted: readonly number[], share: number): string {
  return formatNumber(sorted[Math.ceil(share * sorted.length) - 1]!, 1);
}

function timingLine({ scene, frames }: SceneTiming): string {
  const sorted = frames.toSorted((a, b) => a - b);
  return i18n._('{scene}: {median} / {high} / {worst}', {
    scene: i18n._(scene),
    median: percentile(sorted, 0.5),
    high: percentile(sorted, 0.95),
    worst: percentile(sorted, 1),
  });
}

/** `missing` lists the backends that this browser could not start. */
export function benchmarkReport(
  timings: readonly SceneTiming[],
  missing: readonly Backend[],
  browser: string,
): string {
  const lines = [i18n._('Birdie frame times in ms: median / 95th percentile / worst')];
  for (const [index, timing] of timings.entries()) {
    const { backend, quality, width, height } = timing;
    const before = timings[index - 1];
    if (before?.backend !== backend || before.quality !== quality)
      lines.push('', `${BACKEND_NAMES[backend]} · ${i18n._(QUALITY_NAMES[quality])} · ${width}×${height}`);
    lines.push(`  ${timingLine(timing)}`);
  }
  lines.push('');
  for (const backend of missing)
    lines.push(i18n._('This browser cannot run Birdie on {backend}.', { backend: BACKEND_NAMES[backend] }));
  return [...lines, ...new Set(timings.map(({ adapter }) => adapter).filter(Boolean)), browser].join('\n');
}
