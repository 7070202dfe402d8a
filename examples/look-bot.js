// A bot that flies by sight alone: it makes for the next ring, and steers round what is in the way.
import { startFlight } from 'birdie/sim';

/** All in metres. The bot picks a point to fly through this far ahead, and looks a little beyond it. */
const AIM_AHEAD = 24;
const SIGHT = 90;
/** The room that it wants beside its middle, which includes a wing, and above and below. */
const ROOM = { across: 2.8, up: 1.6 };
/** What full stick gains for each metre flown. */
const REACH = { across: 0.5, up: 0.35 };
const SWERVES = [0, -2, 2, -4, 4, -7, 7, -10, 10];

/** Where a straight flight toward `goal` will be, some metres ahead. */
function toward(plane, goal, ahead) {
  const share = Math.min(1, ahead / Math.max(goal.ahead, 1));
  return {
    ahead,
    offset: plane.offset + (goal.offset - plane.offset) * share,
    height: plane.height + (goal.height - plane.height) * share,
  };
}

/** How deep a flight through `aim` would cut into the room around each solid, the nearest counting most. */
function danger(plane, aim, solids) {
  let sum = 0;
  for (const { ahead, distance, end, left, right, bottom, top } of solids) {
    if (ahead > 1.5 * AIM_AHEAD) break;
    for (const metres of [ahead, Math.min(ahead + end - distance, 1.5 * AIM_AHEAD)]) {
      const { offset, height } = toward(plane, aim, metres);
      const across = Math.min(offset - left, right - offset) + ROOM.across;
      const up = Math.min(height - bottom, top - height) + ROOM.up;
      sum += Math.max(0, Math.min(across, up)) / (metres + 10);
    }
  }
  return sum;
}

/** The stick for one tick. */
function steer(plane, { rings, solids }) {
  const ring = rings[0] ?? { ahead: SIGHT, offset: 0, height: 11 };
  // Rings hold the fuel, so it leaves the way to the next one no more than it must.
  const wanted = toward(plane, ring, Math.min(AIM_AHEAD, Math.max(10, ring.ahead)));
  let best = { cost: Infinity };
  for (const across of SWERVES)
    for (const up of SWERVES) {
      const aim = { ahead: wanted.ahead, offset: wanted.offset + across, height: wanted.height + up };
      if (Math.abs(aim.offset) > 17 || aim.height < 2 || aim.height > 20) continue;
      const cost = Math.hypot(across, up) + 300 * danger(plane, aim, solids);
      if (cost < best.cost) best = { cost, aim };
    }
  const { offset, height, ahead } = best.aim;
  // It asks for more than the straight way needs, since the plane takes a moment to answer.
  return {
    x: (1.5 * (offset - plane.offset)) / (REACH.across * ahead),
    y: (1.5 * (height - plane.height)) / (REACH.up * ahead),
  };
}

/** Flies until the flight ends or passes `metres`, and gives its last state. */
export async function flyBySight(seed, metres) {
  const flight = await startFlight(seed);
  let plane = flight.step();
  while (plane.outcome === 'flying' && plane.distance < metres)
    plane = flight.step(steer(plane, flight.look(SIGHT)));
  return plane;
}
