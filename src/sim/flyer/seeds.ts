/** The same for everyone on one UTC day. Pass `new Date().toISOString()`. */
export function dailySeed(isoTime: string): string {
  return `daily-${isoTime.slice(0, 10)}`;
}
