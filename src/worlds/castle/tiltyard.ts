// The tiltyard: its grandstands, and the knights who ride on the hole's movers.
import { Quaternion, Vector3 } from 'three/webgpu';
import { GOLD } from '#golf/view/course/palette.ts';
import { drawBanner } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { spread } from '#platform/model/primitives.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import { moverPose } from '#sim/golf/rules/state.ts';
import { CRIMSON, DEAL, DYES, LINEN, OAK, ROYAL_BLUE } from './colours.ts';
import { drawDoll, drawKnight, GUARD, KING, KNIGHT } from './folk.ts';
import { putEach } from './placing.ts';
import { FLAGPOLE } from './towers.ts';
import { HAY_CART, PAVILION } from './wares.ts';

export const TILTYARD = 8;

function grandstand(place: PlaceBuilder, z: number, dye: number): void {
  place.within({ at: [-2, -0.14, z], turn: [0, Math.PI / 2, 0] }, () => {
    place.part('prop', (model) => {
      for (const tier of [0, 1])
        model.wood.box([2, 0.3 + 0.25 * tier, 0.4], {
          at: [0, 0.15 + 0.125 * tier, 0.2 - 0.4 * tier],
          colour: DEAL,
        });
      for (const x of [-0.98, 0.98])
        for (const depth of [-0.38, 0.38])
          model.wood.cuboid([0.05, 1.25, 0.05], { at: [x, 0.62, depth], colour: OAK });
      spread(7, (_, stripe) => {
        const [x, colour] = [0.3 * (stripe - 3), stripe % 2 ? LINEN : dye];
        model.paint.cuboid([0.3, 0.02, 1], {
          at: [x, 1.33, 0],
          turn: [0.2, 0, 0],
          colour,
          channels: { glow: 0.15 },
        });
        model.within({ at: [x, 0.38, 0.43] }, () => drawBanner(model, 0.22, 0.32, colour, GOLD));
      });
      for (const tier of [0, 1])
        model.moving(
          { at: [0, 0.28 + 0.25 * tier, 0.2 - 0.4 * tier] },
          (joint, { seconds }) => joint.translateY(0.04 * Math.abs(Math.sin(4 * seconds + z + tier))),
          () =>
            spread(4, (_, seat) =>
              model.within({ at: [0.44 * seat - 0.75 + 0.2 * tier, 0, 0] }, () =>
                drawDoll(model, place.pick(DYES), place.pick(['straw', 'cap', 'hennin'])),
              ),
            ),
        );
    });
  });
}

export function tiltyard(place: PlaceBuilder, { movers }: CompiledHole): void {
  for (const [i, z] of [-3.4, -6.2, -9].entries()) grandstand(place, z, i === 1 ? CRIMSON : ROYAL_BLUE);
  putEach(place, PAVILION, [3.1, -3.4, 70, 3.1, -7.4, 80, 3, -11.4, 60, -1.9, -12, 310]);
  spread(6, (_, pole) => place.put(FLAGPOLE, 2.3, -1.1 - 2.2 * pole));
  putEach(place, KNIGHT, [2.7, -5.4, 60, 2.7, -9.4, 110]);
  putEach(place, HAY_CART, [2.7, -1.5, 90]);
  putEach(place, KING, [-1.1, -6.2, 280]);
  putEach(place, GUARD, [-1.1, -5.7, 270, -1.1, -6.7, 270]);
  // A knight rides each of the hole's blocks.
  const [pose, offset, turned] = [createPose(), new Vector3(), new Quaternion()];
  movers.forEach((mover, index) => {
    if (index === 0) return;
    place.part('fixed', (model) =>
      model.moving(
        {},
        (joint, { hole, state, alpha }) => {
          moverPose(
            pose,
            mover,
            hole === TILTYARD ? state.movers[index]! : { phase: mover.startPhase, rate: 0 },
            alpha,
          );
          joint.position.add(offset.copy(pose.position).applyQuaternion(joint.quaternion));
          joint.quaternion.multiply(turned.copy(pose.rotation));
        },
        () => drawKnight(model, index === 1 ? CRIMSON : ROYAL_BLUE),
      ),
    );
  });
}
