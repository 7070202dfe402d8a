// How a flight grows harder with distance: its difficulty, its levels and the spacing of its rings.
const HALFWAY = 4000;

/** From 0 toward 1, which it never reaches: all that makes the game harder follows this. */
export function difficultyAt(distance: number): number {
  return distance > 0 ? distance / (distance + HALFWAY) : 0;
}

/** Metres from the line to what is built around it: 9 at first, for a beginner's sake, and never under 4. */
export function roomAt(distance: number): number {
  const ease = 1 - difficultyAt(distance);
  return 4 + 1.8 * ease + 3.2 * ease * ease * ease;
}

/** Levels start at 200, 600, 1,200, 2,000 m and so on without end. */
export function levelStart(level: number): number {
  return 100 * level * (level + 1);
}

export function levelAt(distance: number): number {
  return distance > 0 ? Math.floor((Math.sqrt(1 + distance / 25) - 1) / 2) : 0;
}

// Rings hang at numbered stations. Their gap grows with speed, from 2 s of flight toward 1.5 s.
const FIRST_GAP = 56;
const LAST_GAP = 75;
const GAP_EASE = 100;

export function stationDistance(station: number): number {
  return LAST_GAP * station - ((LAST_GAP - FIRST_GAP) * GAP_EASE * station) / (station + GAP_EASE);
}

/** The inverse of `stationDistance`, with a fraction between stations. */
export function stationAt(distance: number): number {
  if (distance <= 0) return 0;
  const b = FIRST_GAP * GAP_EASE - distance;
  return (Math.sqrt(b * b + 4 * LAST_GAP * GAP_EASE * distance) - b) / (2 * LAST_GAP);
}
