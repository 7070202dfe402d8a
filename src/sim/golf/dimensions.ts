// Golf's fixed sizes and speeds, in metres and seconds.

export const TICKS_PER_SECOND = 120;

export const BALL_RADIUS = 0.02135;
export const CUP_RADIUS = 0.054;
export const CUP_DEPTH = 0.1;

export const LEVEL_HEIGHT = 0.25;
export const SLAB_THICKNESS = 0.06;

/** Rails stand inside the floor's edge, which leaves a lane of 0.90 m in a cell of 1 m. */
export const RAIL_WIDTH = 0.05;
export const RAIL_HEIGHT = 0.11;
/** Rails are this tall around slopes. At full power a ramp lifts the ball's centre 0.18 m above the upper floor. */
export const TALL_RAIL_HEIGHT = 0.22;

export const DEFAULT_STIMP = 6.5;
export const FULL_POWER_SPEED = 7;
export const TOP_SPEED = 15;
/** The steepest chip, in degrees, and the most spin either way, as a share of pure rolling. */
export const MAX_LOFT = 60;
export const MAX_SPIN = 2;
/** A ball that moves farther than this in one tick has gone through a portal. */
export const TELEPORT_DISTANCE = 0.4;
/** This far below the lowest floor, a ball is out. */
export const OUT_OF_BOUNDS_DEPTH = 0.6;
