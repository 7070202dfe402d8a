import { expect, it } from 'vitest';
import { MOVING_PROP_MODELS } from '#flyer/view/objects/mover-models.ts';
import { FlightCourse, JOURNEY_WORLD_NAMES, PROP_KINDS } from '#sim/flyer/index.ts';
import * as canyon from '#worlds/canyon/index.ts';
import { CITY_PROPS } from '#worlds/city/props.ts';
import { CITY_WORLD } from '#worlds/city/world.ts';
import * as coast from '#worlds/coast/index.ts';
import { MARKER_PROPS } from '#worlds/flyer-parts/markers.ts';
import { journeyArt } from '#worlds/journey-worlds.ts';
import { journeyLining, journeyProps } from '../flyer/view/journey-samples.ts';

const city = { ...CITY_PROPS, ...MARKER_PROPS };
const ARRIVED = {
  city: { ...city, ...CITY_WORLD.propOverrides },
  canyon: { ...city, ...canyon.props },
  coast: { ...city, ...canyon.props, ...coast.props },
};

it('has a model for every kind of prop', () => {
  const own = JOURNEY_WORLD_NAMES.map(journeyArt).flatMap(({ props, movers }) => [props, movers]);
  const models = Object.assign({}, ARRIVED.coast, MOVING_PROP_MODELS, ...own);
  expect(Object.keys(PROP_KINDS).filter((kind) => !models[kind])).toEqual([]);
});

it("needs no model on a journey but those that come with the prop's world", () => {
  const missing = [...journeyProps, ...journeyLining].filter(([, { world, kind }]) => {
    const { look, movers } = journeyArt(world);
    const classic = ARRIVED[world] ?? city;
    return !{ ...classic, ...MOVING_PROP_MODELS, ...look.propOverrides, ...movers }[kind];
  });
  expect(missing.map(([name]) => name)).toEqual([]);
});

it('needs no model from a later world', () => {
  const course = new FlightCourse('models');
  const missing = Array.from({ length: 240 }, (_, index) => course.buildChunk(index))
    .flatMap(({ props, lining }) => [...props, ...lining])
    .filter(({ motion, world, kind }) => !motion && !ARRIVED[world][kind]);
  expect(missing.map(({ world, kind }) => `${world} ${kind}`)).toEqual([]);
});
