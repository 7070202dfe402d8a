import { refuse } from './problems.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks `format` and `version`. It comes before any other check, so that the wrong kind of file gets one message and not fifty. */
export function requireFormat(data: unknown, format: string, newest: number): void {
  if (!isRecord(data)) refuse({ code: 'not-an-object', format, found: data });
  if (data.format !== format) refuse({ code: 'wrong-format', format, found: data.format }, ['format']);
  const { version } = data;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    refuse({ code: 'bad-version', found: version }, ['version']);
  }
  if (version > newest) refuse({ code: 'newer-version', version, newest }, ['version']);
}
