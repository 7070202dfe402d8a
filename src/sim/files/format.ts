import { quote, refuse } from './problems.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Comes before any other check, so that the wrong kind of file gets one message and not fifty. */
export function requireFormat(data: unknown, format: string, newestVersion: number): void {
  if (!isRecord(data)) refuse('', `not a ${format} file: expected a JSON object, found ${quote(data)}`);
  if (data.format !== format) {
    const advice = data.format === 'birdie-save' ? '; a save is imported in Settings' : '';
    refuse('format', `expected ${quote(format)}, found ${quote(data.format)}${advice}`);
  }
  const { version } = data;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    refuse('version', `expected a whole number from 1, found ${quote(version)}`);
  }
  if (version > newestVersion) {
    refuse('version', `version ${version} is newer than this Birdie reads (${newestVersion}); update Birdie`);
  }
}
