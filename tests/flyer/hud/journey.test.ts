import { expect, test } from 'vitest';
import { CAREER } from '#flyer/career/career.ts';
import { LOGBOOK } from '#flyer/career/logbook.ts';
import { FlightTutorial } from '#flyer/career/tutorial.ts';
import { dangerAhead, forkAhead, metresToGate } from '#flyer/hud/journey/ahead.ts';
import { journeyLessons, logLandmarks } from '#flyer/hud/journey/index.ts';
import { FlightReadouts } from '#flyer/hud/shared/readouts.ts';
import { keptFlight } from '#flyer/play/kept-flight.ts';
import { loadFlownCourse } from '#flyer/play/load-course.ts';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import { FLYER_RECORDS, JOURNEY_RECORDS } from '#flyer/play/records.ts';
import { summariseFlight } from '#flyer/share/summary.ts';
import { GhostPlane } from '#flyer/view/plane/ghost.ts';
import { planeGeometry } from '#flyer/view/plane/models.ts';
import { FIRST_OUTFIT, outfitFor } from '#flyer/view/plane/outfits.ts';
import { courseFor, FLYER_GAMES, Flight, WINGSPAN } from '#sim/flyer/index.ts';
import { potValue } from '#sim/flyer/journey/state.ts';
import { CRAFT } from '#sim/flyer/plane/craft.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { Match } from '#sim/match/match.ts';
import { BannerQueue } from '#ui/banner-queue.ts';
import { openSaves, openVisit, Rig, rapier } from '../rig.ts';

await loadFlownCourse('journey', 'rig');

/** A flight with its HUD, and all that this has said. */
function watched(options) {
  const rig = new Rig({ mode: 'journey', fps: 30, ...options });
  const readouts = new FlightReadouts();
  const tutorial = new FlightTutorial(rig.saves);
  const said = { news: [], alerts: [], lessons: [], forks: [] };
  readouts.begin(rig.sim);
  tutorial.begin(rig.sim, journeyLessons(rig.sim));
  const journey = readouts.journey.value;
  journey.news.current.subscribe((news) => news && said.news.push(news.text));
  journey.fork.subscribe((fork) => fork && said.forks.push(fork.distance - rig.plane.furthest));
  readouts.alert.subscribe((alert) => alert && said.alerts.push(alert.text));
  tutorial.lesson.subscribe((lesson) => lesson && !lesson.done && said.lessons.push(lesson.id));
  rig.afterTick = ({ match: { sim } }) => {
    journey.hear(sim, rig.plane);
    readouts.read(sim, rig.plane);
    tutorial.watch(sim);
  };
  return { rig: rig.takeOff(), readouts, journey, said };
}

test('a first journey teaches banking, pays what the HUD promised, and sets its own records alone', () => {
  const { rig, readouts, journey, said } = watched();
  rig.press('KeyA', 150).flyWellTo(400);
  expect(said.lessons).toEqual(['steer', 'risk', 'bank']);
  rig.flyWellTo(538);
  const promised = journey.atRisk.value.toLocaleString('en');
  expect([readouts.score.value, journey.toGate.value]).toEqual(['0', 10]);
  rig.flyWellTo(545);
  expect([readouts.score.value, said.news.at(-1)]).toEqual([promised, `Banked ${promised}`]);
  rig.flyWellTo(1450);
  expect(said.lessons.slice(3)).toEqual(expect.arrayContaining(['skim', 'skip']));
  expect(said.forks).toHaveLength(1);
  rig.crash();
  const { saves, plane } = rig;
  expect(saves.read(JOURNEY_RECORDS).value.score).toBe(plane.score);
  expect(saves.read(FLYER_RECORDS).value).toEqual(FLYER_RECORDS.initial);
  expect(saves.read(CAREER).value.medals).toContain('journey-banks-1');
  expect(saves.read(CAREER).value.medals, 'Classic’s canyon').not.toContain('distance-1400');
  const ghosts = ['journey', 'endless'].map((mode) => new Rig({ mode, saves }).attempt.ghost !== undefined);
  expect(ghosts).toEqual([true, false]);
});

test('a skipped gate keeps its lesson, and each loss is named and counted', () => {
  const { rig, journey, said } = watched();
  rig
    .flyWellTo(482)
    .press('ArrowUp', 9000)
    .until(() => rig.plane.furthest > 541);
  expect(said.news.at(-1)).toMatch(/^Gate skipped: now ×\d+\.\d$/);
  expect(rig.saves.read(CAREER).value.learned).not.toContain('bank');
  const { gamble } = rig.plane.journey;
  let before = 0;
  rig.until(() => {
    if (gamble.multiplier > 1) before = potValue(gamble);
    return gamble.multiplier === 1;
  });
  const missed = Number(/^Missed a ring: −([\d,]+)$/.exec(said.news.at(-1))[1].replace(',', ''));
  expect(missed / (before - journey.atRisk.value)).toBeCloseTo(1, 1);
  expect(rig.attempt.logs[0].lost).toBe(missed + gamble.pot);
});

test('the distance to a gate leads to each gate of the course', () => {
  const course = courseFor('rig', 'journey', 3);
  const rings = Array.from({ length: 95 }, (_, station) => course.line.ring(station + 1));
  const gates = rings.filter(({ kind }) => kind === 'gate').map(({ distance }) => distance);
  const counted = [0, ...gates]
    .slice(0, -1)
    .map((furthest) => furthest + metresToGate({ course }, { furthest }));
  expect(gates.length).toBeGreaterThan(5);
  expect(counted).toEqual(gates);
});

/** A flight whose plane has been put at a place. */
function placed(seed, distance, offset = 0) {
  const flight = new Flight(rapier, 'journey', { seed });
  const [plane] = flight.planes;
  Object.assign(plane.pose, { distance, offset });
  plane.furthest = distance;
  flight.streamer.update([plane.pose]);
  return [flight, plane];
}

test('a fork is pointed out from 210 m, but not across a gate', () => {
  const forks = (seed, distances) => distances.map((at) => forkAhead(...placed(seed, at))?.distance);
  expect(forks('s38', [689, 691, 901])).toEqual([undefined, 900, undefined]);
  expect(forks('s2', [460, 539, 541])).toEqual([undefined, undefined, 660]);
});

test('an avalanche is called out only to a plane that it could reach', () => {
  const dangers = (distance, offsets) =>
    offsets.map((offset) => dangerAhead(...placed('s38', distance, offset))?.kind);
  expect(dangers(600, [-30, 0, 30]), 'at one side of a valley').toEqual(['avalanche', undefined, undefined]);
  const course = courseFor('s38', 'journey', 3);
  const middles = [-1, 1].map((side) => course.wayAt(blankWay(), 1530, side).centre);
  expect(dangers(1530, middles), 'across the way').toEqual(['avalanche', 'avalanche']);
});

test('the lesson on skimming makes way for a danger, and comes back', () => {
  const saves = openSaves();
  saves.update(CAREER, (career) => ({ ...career, learned: ['steer', 'boost'] }));
  const [flight, plane] = placed('s38', 600);
  plane.journey.gamble.tally.banks = 1;
  const tutorial = new FlightTutorial(saves);
  tutorial.begin(flight, journeyLessons(flight));
  const lessons = [0, -30, 0].map((offset) => {
    plane.pose.offset = offset;
    for (let tick = 0; tick < 150; tick++) tutorial.watch(flight);
    return tutorial.lesson.value?.id;
  });
  expect(lessons).toEqual(['skim', undefined, 'skim']);
});

test('Calm shows no score, warning or loss, and is shared by its time', () => {
  const { rig, readouts, journey, said } = watched({ mode: 'calm' });
  rig.press('ArrowDown', 5000).wait(25_000);
  expect([readouts.score.value, journey.atRisk.value, said.alerts, said.news]).toEqual([
    '',
    undefined,
    [],
    [],
  ]);
  expect(readouts.place.value).not.toMatch(/Level/);
  expect(summariseFlight(rig.phases.match.replay())).toMatchObject({ score: '0:25', unit: 'in the air' });
});

test.each([
  ['calm', 'calm', { seed: 'rig' }],
  ['versus', 'classic', { seed: 'rig', players: 2 }],
])('a %s flight kept under earlier rules opens whole, and its retry is a journey', (mode, game, setup) => {
  const match = new Match(FLYER_GAMES[game], rapier, { setup, rules: 2 });
  while (match.tick < 200) match.step();
  const visit = openVisit();
  visit.write(keptFlight(match, { mode, records: {}, progress: [], earned: [], medalsNow: 0 }, false));
  const rig = new Rig({ mode, visit });
  expect([rig.phase, rig.sim.hash()]).toEqual(['countdown', match.sim.hash()]);
  rig.phases.prepare();
  expect(rig.sim.rules.journey).toBe(true);
});

test('a journey flies the chosen plane, and its ghost the one that set it, but a daily the sparrow', () => {
  const saves = openSaves();
  const rig = new Rig({ mode: 'journey', saves });
  saves.update(FLYER_PREFERENCES, (old) => ({ ...old, plane: 'bumble' }));
  expect(rig.frame().sim.craft).toBe(CRAFT.bumble);
  rig.takeOff().crash();
  const next = new Rig({ mode: 'journey', saves, preferences: { plane: 'sparrow' } });
  expect([next.sim.craft, next.attempt.ghost.sim.craft]).toEqual([CRAFT.sparrow, CRAFT.bumble]);
  const date = '2031-01-01';
  const daily = new Rig({ mode: 'daily', seed: `daily-${date}`, date, preferences: { plane: 'bumble' } });
  expect([daily.frame().phases.match.game.mode, daily.sim.setup]).toEqual([
    'journey',
    { seed: `daily-${date}` },
  ]);
});

test.each(Object.keys(CRAFT))('the %s and its ghost are drawn as wide as it flies', (plane) => {
  const flight = new Flight(rapier, 'journey', { seed: 'rig', plane });
  const geometry = planeGeometry(outfitFor(flight, FIRST_OUTFIT));
  geometry.computeBoundingBox();
  expect(Math.abs(2 * geometry.boundingBox.max.x - WINGSPAN * CRAFT[plane].span)).toBeLessThan(0.15);
  const ghost = new GhostPlane();
  const attributes = Object.keys(ghost.mesh.geometry.attributes);
  ghost.setOutfit(outfitFor(flight, FIRST_OUTFIT));
  ghost.mesh.geometry.computeBoundingBox();
  expect(ghost.mesh.geometry.boundingBox).toEqual(geometry.boundingBox);
  expect(Object.keys(ghost.mesh.geometry.attributes), 'or it would need a new shader').toEqual(attributes);
});

test('the logbook keeps where a landmark was first seen', () => {
  const saves = openSaves();
  const details = ['first', 'second'].map((seed) => {
    const banners = new BannerQueue();
    const events = [{ type: 'landmark', name: 'whale', player: 0 }];
    logLandmarks(saves, { events, setup: { seed }, planes: [{ furthest: 720 }] }, banners);
    return banners.current.value.detail;
  });
  expect(details).toEqual(['New in your logbook', undefined]);
  expect(saves.read(LOGBOOK).value).toEqual([{ landmark: 'whale', seed: 'first', distance: 720 }]);
});
