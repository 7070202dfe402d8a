const GROUPED = new Intl.NumberFormat('en');

export function formatCount(count: number): string {
  return GROUPED.format(Math.floor(count));
}

/** Always rounded down, so that no goal looks reached before it is. */
export function formatDistance(metres: number): string {
  return metres < 1000 ? `${Math.floor(metres)} m` : `${(Math.floor(metres / 10) / 100).toFixed(2)} km`;
}

/** The simulation counts levels from 0, and people from 1. */
export function formatLevel(level: number): string {
  return `Level ${level + 1}`;
}
