// Carries planes along the safe line of a course, without the rules, for pictures and measurements.
import { type Flight, FlightCourse, linePoint } from '#sim/flyer/index.ts';
import { STATION_GAP } from '#sim/flyer/journey/layout.ts';
import { stationAt } from '#sim/flyer/world/progress.ts';
import { blankWay } from '#sim/flyer/world/way.ts';

/** Takes one tick. `side` chooses the first plane's way at a fork, and a second plane takes the other. */
export function putOnLine(flight: Flight, distance: number, side: number): void {
  const { course } = flight;
  for (const plane of flight.planes) {
    const own = plane.player === 0 ? side : -side;
    const [here, next] = [0, 1].map((ahead) => course.line.at(linePoint(), distance + ahead, own));
    const [across, up] = [next!.offset - here!.offset, next!.height - here!.height];
    const attitude = { bank: 1.5 * across, yaw: Math.atan(across), pitch: Math.atan(up) };
    Object.assign(plane.pose, { distance, offset: here!.offset, height: here!.height }, attitude);
    Object.assign(plane.previous, plane.pose);
    plane.furthest = distance;
    plane.nextStation =
      Math.floor(course instanceof FlightCourse ? stationAt(distance) : distance / STATION_GAP) + 1;
    if (plane.journey) plane.journey.world = course.wayAt(blankWay(), distance, own).world;
  }
  flight.tick++;
  flight.streamer.update(flight.planes.map(({ pose }) => pose));
}
