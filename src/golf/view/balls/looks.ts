// The colours, patterns and trails that a player can choose for a ball.
/** Told apart by pattern as well as by colour. */
export const PLAYER_PATTERNS = [
  'band',
  'dots',
  'halves',
  'rings',
  'cross',
  'checks',
  'zigzag',
  'spiral',
] as const;
/** From `globe` on they have colours of their own, and keep the player's as a ring. */
export const UNLOCKABLE_PATTERNS = [
  'beach',
  'marble',
  'star',
  'globe',
  'chrome',
  'gold',
  'royal',
  'jade',
  'target',
] as const;
export const TRAILS = ['plain', 'petals', 'bubbles', 'sparks', 'rainbow', 'comet'] as const;

export const PLAYER_COLOURS = [
  { name: 'White', colour: 0xffffff },
  { name: 'Coral', colour: 0xff5a45 },
  { name: 'Lemon', colour: 0xffd92e },
  { name: 'Sky', colour: 0x4cc3ff },
  { name: 'Pink', colour: 0xff8fd0 },
  { name: 'Orange', colour: 0xff9626 },
  { name: 'Violet', colour: 0xa678ff },
  { name: 'Mint', colour: 0x8dffd2 },
] as const;

export type Pattern = (typeof PLAYER_PATTERNS | typeof UNLOCKABLE_PATTERNS)[number];
export type TrailName = (typeof TRAILS)[number];

export interface BallLook {
  readonly colour: number;
  readonly pattern: Pattern;
  readonly trail: TrailName;
}

/** The most balls that are drawn at once: those of a full room. */
export const MAX_BALLS = 12;

export const PLAYER_LOOKS: readonly BallLook[] = PLAYER_PATTERNS.map((pattern, player) => ({
  colour: PLAYER_COLOURS[player]!.colour,
  pattern,
  trail: 'plain',
}));

/** A look from elsewhere may name a pattern or a trail that this version lacks. */
export function knownLook(look: {
  readonly colour: number;
  readonly pattern: string;
  readonly trail: string;
}): BallLook {
  return {
    colour: look.colour,
    pattern: [...PLAYER_PATTERNS, ...UNLOCKABLE_PATTERNS].find((name) => name === look.pattern) ?? 'band',
    trail: TRAILS.find((name) => name === look.trail) ?? 'plain',
  };
}
