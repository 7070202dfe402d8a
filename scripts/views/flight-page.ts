// Runs in the browser, for scripts/views.ts: views of flights, through the game's own view and camera.
import { loadCourseView } from '#flyer/view/course-view.ts';
import { FlyerView } from '#flyer/view/flyer-view.ts';
import { Flight } from '#sim/flyer/index.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { loadFlyerWorlds } from '#worlds/flyer-worlds.ts';
import { loadJourneyWorlds } from '#worlds/journey-worlds.ts';
import { putOnLine } from './flight-poser.ts';
import type { FlightViewRequest } from './flight-shots.ts';
import { sheetDrawer } from './studio.ts';

/** The plane flies up to each view for so many frames of a metre, which gives it trails and fills the air. */
const RUN_UP = 24;
const FRAME = 1 / 30;

function describe({ course, planes }: Flight, { seed, distance, side }: FlightViewRequest): string {
  const place = `${seed}@${distance}${side < 0 ? 'L' : ''}`;
  if (!(course instanceof JourneyCourse)) return place;
  const { piece, role } = course.stretchAt(distance + 50, side).plan;
  const facts = [planes[0]!.journey!.world, piece?.name ?? role, course.route.weatherAt(distance, side)];
  return `${place} ${facts.join(', ')}, ${Math.floor(course.hourAt(distance))} h`;
}

export const drawSheet = sheetDrawer<FlightViewRequest>((services) => {
  let view: FlyerView | undefined;
  return async (request) => {
    const { seed, mode, distance, side } = request;
    const flight = new Flight(await loadRapier(), mode, { seed });
    await Promise.all([loadCourseView(flight.course), loadFlyerWorlds(), loadJourneyWorlds()]);
    putOnLine(flight, Math.max(0, distance - RUN_UP), side);
    view ??= new FlyerView(services, flight, []);
    view.reset(flight);
    for (let left = RUN_UP; left >= 0; left--) {
      putOnLine(flight, Math.max(0, distance - left), side);
      view.frame(FRAME, 1);
    }
    const fullest = view.scenery.chunks.map(({ builder }) => builder.buffers.vertexCount);
    const full = view.scenery.chunks.some(({ builder }) =>
      [builder, builder.ground, builder.halos].some(({ buffers }) => buffers.overflowed),
    );
    const remark = `${Math.max(...fullest)} vertices in a chunk${full ? ', which OVERFLOWS' : ''}`;
    return { name: describe(flight, request), remark };
  };
});
