// Bundled by flyer-view.ts and run in the browser: the real stage and view, on a clock turned by hand.
import { loadCourseView } from '#flyer/view/course-view.ts';
import { FlyerView } from '#flyer/view/flyer-view.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { Autopilot, CHUNK_LENGTH, Flight } from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { loadFlyerWorlds } from '#worlds/flyer-worlds.ts';
import { loadJourneyWorlds } from '#worlds/journey-worlds.ts';
import { putOnLine } from '../../scripts/views/flight-poser.ts';

const FRAME = 1 / 60;

export async function open(quality, players, mode) {
  const rapier = await loadRapier();
  await loadFlyerWorlds();
  const renderer = await createRenderer('webgl');
  document.body.append(renderer.domElement);
  renderer.frameAutoUpdate = false;
  const tunables = new TunableRegistry();
  const stage = new Stage(renderer, quality, tunables.of(ENVIRONMENT).values);
  stage.configure(quality, players);
  stage.resize(160, 90);
  const takeOff = (seed) => new Flight(rapier, mode, { seed, players });
  if (mode !== 'classic') await Promise.all([loadCourseView(takeOff('').course), loadJourneyWorlds()]);
  const view = new FlyerView({ stage, tunables }, takeOff(''), []);
  const draw = () => {
    renderer.updateFrame();
    view.frame(FRAME, 1);
    stage.render(FRAME);
  };
  draw();
  renderer.updateFrame();
  stage.renderEverything();

  /** Draws a frame every `step` metres of the flyable line, without the rules. */
  function skim(flight, { from, to, side = 1 }, step, each?) {
    for (let distance = from; distance <= to; distance += step) {
      putOnLine(flight, distance, side);
      for (const plane of flight.planes) {
        plane.warnedTo = distance + 100;
        // A shield and an exhaust are each a draw call more.
        plane.shield = plane.boosting = true;
      }
      if (distance === from) view.reset(flight);
      draw();
      each?.(distance);
    }
  }

  return {
    /** The most of each that any frame drew in each world, and the shaders built meanwhile. */
    budgets(visits) {
      const { programs } = renderer.info.memory;
      const worlds = {};
      for (const visit of visits) {
        const flight = takeOff(visit.seed);
        skim(flight, visit, 35, (at) => {
          const { world } = flight.course.wayAt(blankWay(), at, visit.side);
          worlds[world] ??= { drawCalls: 0, triangles: 0 };
          const most = worlds[world];
          const { drawCalls, triangles } = renderer.info.render;
          if (triangles > most.triangles) most.place = `${visit.seed}@${at}${visit.side < 0 ? 'L' : ''}`;
          most.drawCalls = Math.max(most.drawCalls, drawCalls);
          most.triangles = Math.max(most.triangles, triangles);
        });
      }
      return { worlds, shaders: renderer.info.memory.programs - programs };
    },

    /** A function that flies on to a chunk, and gives the bytes then on the graphics card. */
    journey(seed) {
      const flight = takeOff(seed);
      return (chunk) => {
        skim(flight, { from: flight.planes[0].pose.distance, to: chunk * CHUNK_LENGTH }, CHUNK_LENGTH / 2);
        return renderer.info.memory.total;
      };
    },

    /** The script time of each frame of a flight by the autopilot: the tick, the view and three.js. */
    frameTimes(seed, from, to) {
      const flight = takeOff(seed);
      const pilot = new Autopilot(flight);
      const times = [];
      view.reset(flight);
      while (flight.planes[0].furthest < to && !flight.finished) {
        const { furthest } = flight.planes[0];
        const command = pilot.command();
        const start = performance.now();
        flight.step(command ? [{ ...command, tick: flight.tick, player: 0 }] : []);
        if (furthest < from - 10) continue;
        view.show(flight.events);
        draw();
        if (furthest >= from) times.push(performance.now() - start);
        // Waits for the graphics process, as the pause between real frames does. A full queue would stall a frame.
        renderer.backend.gl.getError();
      }
      for (const label of document.querySelectorAll('.floating-label')) label.remove();
      return times;
    },

    /** Milliseconds from a new seed to its first frame. */
    restart(seed) {
      const start = performance.now();
      view.reset(takeOff(seed));
      draw();
      return performance.now() - start;
    },
  };
}
