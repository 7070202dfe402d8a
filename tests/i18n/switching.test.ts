// Text that is kept between frames must follow a change of language. pseudo.spec.ts checks each whole screen.
import { MeshBasicNodeMaterial } from 'three/webgpu';
import { afterEach, expect, test } from 'vitest';
import { findDestination } from '#app/routes.ts';
import { FlyerScenery } from '#flyer/view/scenery/scenery.ts';
import { forkSignOf } from '#flyer/view/terrain/fork-signs.ts';
import { JourneyLandscape } from '#flyer/view/terrain/journey-landscape.ts';
import { golfersOf, PARTY } from '#golf/play/progress/party.ts';
import { ENGLISH, i18n } from '#i18n/i18n.ts';
import { CHUNK_LENGTH, chunkIndexAt } from '#sim/flyer/index.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { fightBanner } from '#sortie/hud/news.ts';
import { BannerQueue } from '#ui/banner-queue.ts';

/** In this language every message is its English in brackets. */
function switchLanguage() {
  const messages = new Proxy({}, { get: (_, id) => `[${String(id)}]` });
  i18n.loadAndActivate({ locale: 'de', messages });
}

afterEach(() => i18n.loadAndActivate(ENGLISH));

test('a banner that shows, and one that waits', () => {
  const queue = new BannerQueue();
  queue.push(fightBanner({ type: 'drained' }));
  queue.push(fightBanner({ type: 'struck', attack: { act: { type: 'chill' } } }));
  expect(queue.current.value.text).toBe('Out of energy');
  switchLanguage();
  expect(queue.current.value.text).toBe('[Out of energy]');
  queue.advance(10);
  expect(queue.current.value.text).toBe('[Frozen: slow to fly and fire]');
});

test('an error’s explanation, and the name of a golfer who gave none', async () => {
  const error = await Promise.resolve('#/nowhere')
    .then(findDestination)
    .catch((thrown) => thrown);
  const golfers = golfersOf({ golfers: [{ name: 'Ada' }, PARTY.initial.golfers[1]] }, 2);
  switchLanguage();
  expect(error.explain()).toBe('[There is no page called “nowhere”.]');
  expect(golfers.map(({ name }) => name)).toEqual(['Ada', '[Player 2]']);
});

test('a fork’s signs are built again, and no other land is', () => {
  const course = new JourneyCourse('birdie', false);
  const { fork } = course.route.stageAt(0);
  const material = new MeshBasicNodeMaterial();
  const scenery = new FlyerScenery({ props: material, ground: material, halos: material }, 1);
  const built = [];
  scenery.landscape = Object.assign(new JourneyLandscape(course), {
    has: () => true,
    roomFor: () => 10,
    *build({ chunk }) {
      yield built.push([chunk.index, forkSignOf(fork, 1).text]);
    },
  });
  const streamer = { chunk: (index) => ({ index, start: index * CHUNK_LENGTH, props: [], lining: [] }) };
  const frame = () => scenery.stream({ course, streamer }, [fork.distance - 50], 0, false);
  frame();
  const [[, english]] = built.splice(0);
  switchLanguage();
  frame();
  frame();
  expect(built).toEqual([[chunkIndexAt(fork.distance), `[${english}]`]]);
});
