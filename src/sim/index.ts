// `birdie/sim`: the public API. Every later release keeps what is exported here working, so it stays small.
// Its declarations must not lead to Rapier's, which fail to compile under many projects' settings.
export { startFlight } from './api/flyer.ts';
export type { FlightPlay, FlightSnapshot, Place, Sight, Stick } from './api/flyer-types.ts';
export { loadCourse, solveNumberedHole as solveHole, startHole } from './api/golf.ts';
export type { HolePlay, HoleSolution, Putt, PuttEvent, PuttResult, PuttTrace } from './api/golf-types.ts';
export { verifyReplay } from './api/replay.ts';
export { FileError, type Problem } from './files/problems.ts';
export type { Course, Hole, Tile } from './golf/course/course.ts';
export type { Verdict } from './replay/verdict.ts';
