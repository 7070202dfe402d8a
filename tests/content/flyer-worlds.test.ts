import { expect, it } from 'vitest';
import { MOVING_PROP_MODELS } from '#flyer/view/objects/mover-models.ts';
import { FlightCourse, PROP_KINDS } from '#sim/flyer/index.ts';
import { JOURNEY_KINDS } from '#sim/flyer/world/kinds/index.ts';
import * as canyon from '#worlds/canyon/index.ts';
import { CITY_PROPS } from '#worlds/city/props.ts';
import { CITY_WORLD } from '#worlds/city/world.ts';
import * as coast from '#worlds/coast/index.ts';
import { MARKER_PROPS } from '#worlds/markers.ts';

const city = { ...CITY_PROPS, ...MARKER_PROPS };
const ARRIVED = {
  city: { ...city, ...CITY_WORLD.propOverrides },
  canyon: { ...city, ...canyon.props },
  coast: { ...city, ...canyon.props, ...coast.props },
};

it.todo('has a model for every kind of prop that only a journey has');

it('has a model for every kind of prop on a classic course', () => {
  const models = { ...ARRIVED.coast, ...MOVING_PROP_MODELS };
  expect(Object.keys(PROP_KINDS).filter((kind) => !models[kind] && !(kind in JOURNEY_KINDS))).toEqual([]);
});

it('needs no model from a later world', () => {
  const course = new FlightCourse('models');
  const missing = Array.from({ length: 240 }, (_, index) => course.buildChunk(index))
    .flatMap(({ props, lining }) => [...props, ...lining])
    .filter(({ motion, world, kind }) => !motion && !ARRIVED[world][kind]);
  expect(missing.map(({ world, kind }) => `${world} ${kind}`)).toEqual([]);
});
