// Bundled by flyer-view.bench.ts and run in the browser: the real stage and view, on a clock turned by hand.
import { FlyerView } from '#flyer/view/flyer-view.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { Autopilot, CHUNK_LENGTH, Flight, linePoint, worldAt } from '#sim/flyer/index.ts';
import { stationAt } from '#sim/flyer/world/progress.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { loadFlyerWorlds } from '#worlds/flyer-worlds.ts';

const FRAME = 1 / 60;

export async function open(quality, players) {
  const rapier = await loadRapier();
  await loadFlyerWorlds();
  const renderer = await createRenderer('webgl');
  document.body.append(renderer.domElement);
  renderer.frameAutoUpdate = false;
  const tunables = new TunableRegistry();
  const stage = new Stage(renderer, quality, tunables.of(ENVIRONMENT).values);
  stage.configure(quality, players);
  stage.resize(160, 90);
  const takeOff = (seed) => new Flight(rapier, 'classic', { seed, players });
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
  function skim(flight, from, to, step, each?) {
    for (let distance = from; distance <= to; distance += step) {
      for (const plane of flight.planes) {
        Object.assign(plane.pose, flight.course.line.at(linePoint(), distance));
        plane.nextStation = Math.floor(stationAt(distance)) + 1;
        plane.warnedTo = distance + 100;
        // A shield and an exhaust are each a draw call more.
        plane.shield = plane.boosting = true;
      }
      flight.tick++;
      flight.streamer.update(flight.planes.map(({ pose }) => pose));
      if (distance === from) view.reset(flight);
      draw();
      each?.(distance);
    }
  }

  return {
    /** The most of each that any frame drew in each world, and the shaders built meanwhile. */
    budgets(seeds, distance) {
      const { programs } = renderer.info.memory;
      const worlds = {};
      for (const seed of seeds)
        skim(takeOff(seed), 0, distance, 35, (at) => {
          worlds[worldAt(at)] ??= { drawCalls: 0, triangles: 0 };
          const most = worlds[worldAt(at)];
          for (const key in most) most[key] = Math.max(most[key], renderer.info.render[key]);
        });
      return { worlds, shaders: renderer.info.memory.programs - programs };
    },

    /** A function that flies on to a chunk, and gives the bytes then on the graphics card. */
    journey(seed) {
      const flight = takeOff(seed);
      return (chunk) => {
        skim(flight, flight.planes[0].pose.distance, chunk * CHUNK_LENGTH, CHUNK_LENGTH / 2);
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
