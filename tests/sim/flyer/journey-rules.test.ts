import { describe, expect, test } from 'vitest';
import { startFlight } from '#sim/api/flyer.ts';
import { Autopilot, dailyFlightMode, dailySeed, FLYER_GAMES, Flight, raceSetup } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { journey } from './journeys.ts';
import { rapier, Stage } from './stage.ts';
import { flyOn } from './sweep.ts';

/** The first ring is 60 m on, which takes 2.14 s. */
function staged(gamble = {}, ring = {}) {
  const stage = new Stage({}, 'journey').ring(1, { distance: 60, ...ring });
  stage.gamble = Object.assign(stage.plane.journey.gamble, gamble);
  return stage;
}

function zoned(kind, zone = {}) {
  const stage = staged();
  const box = { distance: 20, length: 14, left: -5, right: 5, bottom: 0, top: 30 };
  stage.things.zones.push({ id: 1, kind, from: 1, phase: 0, ...box, ...zone });
  return stage;
}

describe('the gamble', () => {
  test('points ride in the pot until a gate pays them, times the multiplier', () => {
    const ring = staged().fly(2.2);
    expect([ring.score, ring.gamble.pot]).toEqual([0, 200]);
    const gate = staged({ pot: 500, multiplier: 3, idle: -999 }, { kind: 'gate' }).fly(2.2);
    expect([gate.score, gate.gamble.pot, gate.gamble.multiplier]).toEqual([1500, 0, 1]);
    expect(gate.plane.fuel).toBeGreaterThan(0.99);
  });

  test('flying past a gate raises the multiplier, and flying past a ring loses it', () => {
    const riding = { pot: 500, multiplier: 3, idle: -999 };
    expect(staged(riding, { kind: 'gate', offset: 9 }).fly(2.2).gamble).toMatchObject({
      pot: 500,
      multiplier: 4,
    });
    expect(staged(riding, { offset: 9 }).fly(2.2).gamble).toMatchObject({ pot: 500, multiplier: 1 });
  });

  test('skimming, gaps and boost each raise it, and caution lets it decay', () => {
    const reached = (stage, ...stick) => stage.fly(2, ...stick).gamble.multiplier;
    const low = staged();
    low.plane.pose.height = 2.5;
    const gap = staged().wallAt(4).wallAt(-14);
    expect(reached(staged())).toBe(1);
    expect(reached(low)).toBeGreaterThan(2);
    expect(reached(staged().wallAt(3))).toBeGreaterThan(1.2);
    expect(reached(gap)).toBeGreaterThan(1.5);
    expect(gap.heard('gap')).toHaveLength(1);
    expect(staged().fly(1, 0, 0, true).gamble.multiplier).toBeGreaterThan(1.1);
    expect(staged({ multiplier: 5 }).fly(1.4).gamble.multiplier).toBe(5);
    expect(reached(staged({ multiplier: 5 }))).toBeLessThan(4.9);
  });

  test('a crash loses the pot, a shield only the multiplier, and running dry that and half the pot', () => {
    const riding = { pot: 500, multiplier: 3, idle: -999 };
    const crashed = staged(riding).wallAt(-5).fly(2);
    expect([crashed.finished, crashed.score]).toEqual([true, 0]);
    expect(crashed.heard('potLost')[0].points).toBeGreaterThanOrEqual(1500);
    const shielded = staged(riding).wallAt(-5);
    shielded.plane.shield = true;
    expect(shielded.fly(2).gamble.multiplier).toBe(1);
    expect(shielded.gamble.pot).toBeGreaterThanOrEqual(500);
    const dry = staged(riding);
    dry.plane.fuel = 0.01;
    expect(dry.fly(1).gamble).toMatchObject({ pot: 250, multiplier: 1 });
  });
});

describe('the mechanics', () => {
  test('a slipstream boosts for free, a thermal lifts and fuels, and a waterfall beats down and pays', () => {
    const plain = staged().fly(1.6).plane;
    const [jet, thermal, fall] = ['slipstream', 'thermal', 'waterfall'].map((kind) => zoned(kind).fly(1.6));
    expect(jet.plane.speed / plain.speed).toBeGreaterThan(1.25);
    expect(jet.plane.fuel).toBe(plain.fuel);
    expect(thermal.plane.pose.height).toBeCloseTo(13.8, 0);
    expect(thermal.plane.fuel).toBeGreaterThan(plain.fuel);
    expect(fall.plane.pose.height).toBeCloseTo(6.8, 0);
    expect(fall.heard('gap')).toHaveLength(1);
  });

  test('lightning ends a flight while it strikes, and pays between strikes', () => {
    expect(zoned('lightning').fly(1.6).plane.phase.ending).toMatchObject({ obstacle: 'lightning' });
    const between = zoned('lightning', { phase: 0.4 }).fly(1.6);
    expect([between.finished, between.heard('gap').length]).toEqual([false, 1]);
  });

  test('an avalanche buries a plane at cruise, and boost outruns it', () => {
    const fly = (boost) => {
      const stage = zoned('avalanche', { distance: 64, left: -21, right: 21 }).ring(2, { distance: 120 });
      return stage.fly(2.9, 0, 0, boost).plane.phase.ending?.obstacle;
    };
    expect([fly(false), fly(true)]).toEqual(['avalanche', undefined]);
  });
});

test('a calm flight has no score, levels or warnings, and an idle pilot goes on for ever', () => {
  const calm = journey('quiet', 4000, { mode: 'calm' });
  expect(calm.score).toBe(0);
  for (const type of ['level', 'warning', 'bank', 'gap', 'nearMiss', 'missedRing', 'lowFuel'])
    expect(calm.heard(type), type).toEqual([]);
  expect(calm.heard('world')).toHaveLength(2);
  const idle = new Flight(rapier, 'calm', { seed: 'quiet' });
  while (idle.tick < 9000) idle.step([]);
  expect(idle.planes[0].furthest).toBeGreaterThan(4000);
});

test.each(['journey', 'calm'])('the end of a %s race banks the pot', (mode) => {
  const flight = new Flight(rapier, mode, raceSetup(mode, 'race', 5));
  while (flight.tick < 299) flight.step([]);
  expect([flight.score, flight.finished]).toEqual([0, false]);
  flight.step([]);
  expect([flight.score, flight.finished]).toEqual([400, true]);
});

test('two players can take different worlds, and the replay verifies', () => {
  const setup = { seed: 'pair', players: 2, goal: 2400, plane: 'swift' };
  const match = new Match(FLYER_GAMES.journey, rapier, { setup });
  for (const player of [0, 1])
    match.addSource(new Autopilot(match.sim, undefined, player, { side: 2 * player - 1, style: 'bold' }));
  while (!match.ended) match.step();
  expect(match.sim.planes.map(({ journey }) => journey.world)).toEqual(
    match.sim.course.route.stage(1).fork.worlds,
  );
  const replay = readReplay(writeReplay(match.replay()));
  const verify = (changes) => verifyAgainst(Object.values(FLYER_GAMES), rapier, { ...replay, ...changes });
  expect(verify({})).toEqual({ ok: true, score: match.sim.score });
  expect(verify({ setup: { ...setup, plane: 'heron' } }).ok).toBe(false);
  expect(verify({ mode: 'classic', setup: { seed: 'pair' } }).ok).toBe(false);
});

test('a journey goes on exactly from a saved flight, as a race does on the server', () => {
  const whole = new Flight(rapier, 'journey', { seed: 'saved' });
  flyOn(whole, new Autopilot(whole), 1000);
  const saved = JSON.parse(JSON.stringify({ tick: whole.tick, planes: whole.planes }));
  const resumed = new Flight(rapier, 'journey', whole.setup, {}, 3, undefined, saved);
  for (let tick = 0; tick < 300; tick++) for (const flight of [whole, resumed]) flight.step([]);
  expect(resumed.hash()).toBe(whole.hash());
});

test('the daily flight is a journey from 1 March 2027', () => {
  const times = ['2027-02-28T23:59:59.000Z', '2027-03-01', dailySeed('2027-02-28'), dailySeed('2028-01-01')];
  expect(times.map(dailyFlightMode)).toEqual(['classic', 'journey', 'classic', 'journey']);
});

test.each(['look', 'lineAt'])('a script flies a journey by %s alone', async (sense) => {
  const flight = await startFlight('script', {}, { mode: 'journey' });
  let now = flight.step();
  const worlds = new Set();
  while (now.outcome === 'flying' && now.distance < 2400) {
    const { offset, height } = sense === 'look' ? flight.look(61).rings[0] : flight.lineAt(now.distance + 14);
    now = flight.step({ x: (offset - now.offset) / 8, y: (height - now.height) / 6 });
    worlds.add(now.world);
  }
  expect([now.outcome, worlds.size]).toEqual(['flying', 2]);
  expect(now.score).toBeGreaterThan(1000);
  expect(now.multiplier).toBeGreaterThanOrEqual(1);
});
