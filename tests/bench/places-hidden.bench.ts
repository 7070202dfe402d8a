// Whether every hidden ball can be found, by a player who looks around from its hole's tee or cup.
import { NOT_SEEN, ViewPoser } from '../../scripts/views/poser.ts';
import { parseViews } from '../../scripts/views/shots.ts';
import { headlessServices } from '../golf/view/stage.ts';
import type { Bench } from './bench.ts';
import { PLACES } from './places.ts';

export default async function hiddenBalls(bench: Bench) {
  const services = headlessServices();
  const poser = new ViewPoser(services);
  for (const { id } of PLACES) {
    const unseen = [];
    for (const view of parseViews(`${id}:hidden`)) {
      // A phone held upright sees least to either side.
      for (const aspect of [16 / 9, 390 / 844]) {
        services.stage.camera.aspect = aspect;
        if ((await poser.pose(view)) === NOT_SEEN) unseen.push(view.hole);
      }
    }
    const holes = [...new Set(unseen)];
    bench.report(`${id}: hidden balls that cannot be seen ${holes.join(' ')}`, holes.length, '', {
      atMost: 0,
    });
  }
}
