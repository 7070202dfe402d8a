import { expect, test } from 'vitest';
import { Announcer } from '#flyer/hud/announcer.ts';
import { FlightReadouts } from '#flyer/hud/shared/readouts.ts';
import { FLYER_RECORDS } from '#flyer/play/records.ts';
import { Rig } from '../rig.ts';

test('every hazard has a banner up in the tick that announces it, and good news is told once', () => {
  const rig = new Rig();
  const readouts = new FlightReadouts();
  const news = new Announcer(rig.saves, () => {});
  const banners = [];
  const headlines = [];
  rig.saves.update(FLYER_RECORDS, () => ({ score: 1e6, distance: 100 }));
  news.banners.current.subscribe((headline) => headline && headlines.push(headline.text));
  rig.afterTick = (attempt) => {
    readouts.read(rig.sim, rig.plane);
    news.watch(attempt);
    if (rig.sim.events.some(({ type }) => type === 'warning')) banners.push(readouts.alert.value?.text);
  };
  rig.takeOff().flyWellTo(3000);
  expect(banners.length).toBeGreaterThan(0);
  for (const banner of banners) expect(banner).toMatch(/^[A-Z].* ahead$|^Gust from the (left|right)$/);
  expect(headlines).toEqual(
    expect.arrayContaining(['Furthest yet', 'Level 2', 'Done: Fly 600 m', 'The canyon']),
  );
  expect(new Set(headlines).size).toBe(headlines.length);
  expect(readouts.multiplier.value).toBe(5);
});

test('an emptying tank warns, and then says what can still save you', () => {
  const rig = new Rig();
  const readouts = new FlightReadouts();
  const alerts = [];
  readouts.alert.subscribe((alert) => alert && alerts.push(alert.text));
  rig.afterTick = () => readouts.read(rig.sim, rig.plane);
  rig.rules.setValue('tankTime', 3);
  rig.takeOff().press('ArrowUp', 9000).wait(3500);
  expect(alerts).toEqual(['Low fuel: take a ring', 'Empty! Glide to a ring']);
  expect(readouts.fuel.value).toBe(0);
});

test('the roll button empties on a roll and fills through its cooldown', () => {
  const rig = new Rig().takeOff().press('KeyE');
  const readouts = new FlightReadouts();
  const charges = [50, 950, 1100].map((length) => {
    readouts.read(rig.wait(length).sim, rig.plane);
    return Math.round(readouts.rollCharge.value / 10);
  });
  expect(charges).toEqual([0, 5, 10]);
});
