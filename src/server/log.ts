import { type Logger, pino } from 'pino';

/** One JSON object a line, on standard error, since standard output is for the command's results. */
export function createLog(level: string): Logger {
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (name) => ({ level: name }) } },
    process.stderr,
  );
}
