export { FLIGHT_TICKS_PER_SECOND, TICK_SECONDS } from './clock.ts';
export { courseFor, keepingChunks } from './courses.ts';
export type { FlightEvent } from './events.ts';
export { Flight, type FlightSetup } from './flight.ts';
export { FLYER_GAMES, type FlightMatch, type FlyerGame, raceSetup } from './game.ts';
export { Autopilot } from './pilot/autopilot.ts';
export { SKILLS } from './pilot/skills.ts';
export { HULL, WINGSPAN } from './plane/hull.ts';
export { planeFrame, poseBetween } from './plane/pose.ts';
export {
  type Ending,
  type Obstacle,
  type Plane,
  type PlanePose,
  planePose,
  type Tally,
} from './plane/state.ts';
export { cruiseSpeed } from './plane/steer.ts';
export { LOW_FUEL } from './rules/fuel.ts';
export { BANDS, type Band } from './rules/rings.ts';
export { MAX_MULTIPLIER, streakMultiplier } from './rules/score.ts';
export { type Warning, warningsAhead } from './rules/warnings.ts';
export { dailyFlightMode, dailySeed } from './seeds.ts';
export { type FlyerCommand, type StickCommand, stickChanged, stickCommand } from './stick.ts';
export { FLYER_TUNING } from './tuning.ts';
export type { FlightMode } from './versions.ts';
export * from './world/corridor.ts';
export { type Chunk, FlightCourse, type FlownCourse } from './world/course.ts';
export { type Frame, frame } from './world/frame.ts';
export type { Gust } from './world/gusts.ts';
export { PROP_KINDS, type PropKindName } from './world/kinds/index.ts';
export type { PropForm } from './world/kinds/kind.ts';
export { linePoint } from './world/line.ts';
export { poseProp, propPose } from './world/motion.ts';
export type { PickupKind } from './world/pickups.ts';
export { difficultyAt, levelAt } from './world/progress.ts';
export type { Prop } from './world/props.ts';
export { RING_RADIUS, RING_TUBE, type Ring, ringCentre } from './world/rings.ts';
export type { PropSolid } from './world/solids.ts';
export { Streamer } from './world/streamer.ts';
export { type Bend, floorAlong, headingAlong, positionInChunk, Track } from './world/track.ts';
export * from './world/worlds.ts';
