// The stepped temple, about the middle of its foot. Holes 17 and 18 are laid out in the same frame.
import { GOLD, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { drawBlock, drawStairs } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { clump } from '#golf/view/scenery/plants.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import {
  BRAZIER,
  drawGateway,
  drawSerpentHead,
  drawSun,
  JAGUAR_STATUE,
  STELA,
  STONE_HEAD,
  serpentBody,
} from './carvings.ts';
import { JADE, MOSS, PALE_SANDSTONE, RECESS, RED_OCHRE, SANDSTONE, WEATHERED } from './colours.ts';
import { drawVine } from './flora.ts';
import { wallsBetween } from './spans.ts';

/** Half of each terrace's width, from the ground up. Each is a metre high, less the thickness of a floor. */
const TERRACES = [5.3, 4.2, 3.1, 2];
const UNDER_FLOOR = 0.07;
const COINS = 28;

/** The south face of a terrace whose top is at the origin's height, with a painted frieze. */
function drawFace(model: GolfModelBuilder, half: number): void {
  model.stone.box([2 * half + 0.06, 0.1, 0.12], { at: [0, -0.052, half - 0.03], colour: PALE_SANDSTONE });
  model.stone.cuboid([2 * half - 0.2, 0.34, 0.04], { at: [0, -0.36, half], colour: RED_OCHRE });
  const panels = Math.round(half * 3.2);
  spread(panels, (share, i) => {
    const x = (2 * half - 0.3) * (share + 0.5 / panels - 0.5);
    const colour = i % 2 ? JADE : PALE_SANDSTONE;
    model.stone.cuboid([0.2, 0.2, 0.08], {
      at: [x, -0.36, half],
      turn: [0, 0, (i % 2) * (Math.PI / 4)],
      colour,
    });
  });
}

function terraces(place: PlaceBuilder): void {
  for (const [level, half] of TERRACES.entries()) {
    const top = level + 1 - UNDER_FLOOR;
    place.part('fixed', (model) => {
      drawBlock(model, [2 * half, 1.3, 2 * half], [0, top - 1.3, 0], SANDSTONE);
      model.within({ at: [0, top, 0] }, () =>
        model.around(4, (face) => {
          drawFace(model, half);
          // The holes take up the south and the east.
          if (face < 2) return;
          const x = half * place.between(-0.8, 0.8);
          clump(model, [x, 0.02, half - 0.2], 0.35, MOSS, 1, 0.5);
          for (const aside of [-0.25, 0.2]) drawVine(model, [x + aside, 0, half + 0.08], 0.7 + aside);
        }),
      );
    });
    if (level < 3)
      for (const side of BOTH_SIDES)
        place.put(BRAZIER, 0.3 - half, side * (half - 0.3) - (side + 1) * 0.7, { y: top });
  }
  place.part('fixed', (model) => drawStairs(model, [-6.9, -0.1, 0], [-2, 3.95, 0], 1.5, PALE_SANDSTONE));
}

function shrine(place: PlaceBuilder): void {
  const floor = 4 - UNDER_FLOOR;
  place.part('wall', (model) => {
    drawBlock(model, [3.1, 1.3, 0.3], [0, floor, -0.85], SANDSTONE);
    model.stone.cuboid([0.7, 0.95, 0.34], { at: [0, floor + 0.48, -0.85], colour: RECESS });
    for (const x of [-0.95, 0.95])
      model.within({ at: [x, floor + 0.65, -1.02], turn: [0, Math.PI, 0] }, () =>
        drawSun(model, [0, 0, 0], 0.4),
      );
  });
  for (const side of BOTH_SIDES) {
    place.part('wall', (model) => {
      drawBlock(model, [0.28, 1.3, 1.5], [side * 1.41, floor, 0.05], SANDSTONE);
      model.within({ at: [side * 0.68, floor + 1.25, -0.1], turn: [0, (side * Math.PI) / 2, 0] }, () =>
        drawFace(model, 0.88),
      );
    });
    place.put(BRAZIER, side * 1.65, 1.65, { y: floor, scale: 1.3 });
  }
  place.part('roof', (model) => {
    spread(3, (share, i) =>
      drawBlock(
        model,
        [3.4 - 2 * share, 0.25, 2.2 - 1.5 * share],
        [0, floor + 1.3 + 0.25 * i, -0.1],
        i === 1 ? RED_OCHRE : PALE_SANDSTONE,
      ),
    );
    for (const turn of [0, Math.PI])
      model.within({ at: [0, floor + 2.85, -0.1], turn: [0, turn, 0] }, () =>
        drawSun(model, [0, 0, 0.05], 0.9),
      );
  });
  place.lamp([0, 4.6, 0.6], 2.2);
}

/** It leaps from terrace to terrace, so that the 17th hole can pass under it. */
function greatStair(place: PlaceBuilder): void {
  const profile = plan([2, 4, 2.8, 4, 3.3, 3.88, 3.8, 3.6, 7.6, 0.55, 8.2, 0.15, 8.8, 0]);
  place.part('roof', (model) => {
    for (const [i, [z, y]] of profile.slice(1).entries()) {
      const [lastZ, lastY] = profile[i]!;
      const steps = Math.ceil((z - lastZ) / 0.2);
      spread(steps, (share) => {
        const [along, top] = [
          lastZ + (z - lastZ) * (share + 0.5 / steps),
          lastY + (y - lastY) * (share + 0.5 / steps),
        ];
        const base = along < 5.4 ? top - 0.3 : -0.3;
        for (const side of BOTH_SIDES)
          drawBlock(
            model,
            [0.6, top - base, (z - lastZ) / steps],
            [side * 0.76, base, along],
            PALE_SANDSTONE,
          );
      });
    }
  });
}

function plaza(place: PlaceBuilder): void {
  place.part('fixed', (model) => drawBlock(model, [17, 0.2, 12], [-0.5, -0.3, 11.6], WEATHERED));
  place.part('roof', (model) =>
    model.within({ at: [-1.3, 0, 7.45], turn: [0, -0.6, 0] }, () => drawSerpentHead(model)),
  );
  place.part('roof', (model) =>
    model.within({ at: [-2.8, 0, 9.6] }, () => drawGateway(model, 0.62, 0.7, 0.35)),
  );
  // The idol, who holds the last cup.
  place.put(STONE_HEAD, 0, 15.7, { y: 0.3, heading: 180, scale: 2.3 });
  place.part('prop', (model) => {
    drawBlock(model, [2, 0.45, 2.6], [0, -0.1, 15.3], SANDSTONE);
    model.paint.lathe(plan([0.42, 0.35, 0.25, 0.5, 0.24, 0.9, 0.42, 1.08, 0, 1.08]), 12, {
      at: [0, 0, 14.5],
      colour: GOLD,
      channels: METAL,
    });
    drawBlock(model, [0.3, 0.3, 0.3], [-8, -0.14, 12.6], SANDSTONE);
  });
  for (const side of BOTH_SIDES) {
    for (const z of [11.2, 12.6, 14]) place.put(BRAZIER, side * 1.3, z, { y: 0, scale: 1.2 });
    place.put(JAGUAR_STATUE, -6.6 + side * 1.1, 14.6, { y: 0 });
  }
  for (const [x, z] of plan([-7.6, 10.4, -5.6, 10.2, 2.6, 13.6, 6.6, 13.6, 6.8, 9.6]))
    place.put(STELA, x, z, { y: 0, scale: 1.3 });
}

/** Once a ball is in the idol's bowl, a fountain of coins plays from it. */
function treasure(place: PlaceBuilder): void {
  place.part('fixed', (model) =>
    spread(COINS, (share, coin) =>
      model.moving(
        { at: [0, 1.1, 14.5] },
        (joint, { hole, state, seconds }) => {
          const time = (0.7 * seconds + share) % 1;
          const plays = hole === 18 && state.balls.some(({ status }) => status === 'holed');
          joint.scale.multiplyScalar(Number(plays));
          joint.rotateY(2.4 * coin).translateZ((0.7 + 0.2 * (coin % 4)) * time);
          joint.translateY(time * (5 - 6 * time)).rotateX(9 * time + coin);
        },
        () => model.paint.centredCylinder(0.05, 0.012, { colour: GOLD, channels: { ...METAL, glow: 0.8 } }),
      ),
    ),
  );
}

export function buildPyramid(place: PlaceBuilder, hole: CompiledHole): void {
  wallsBetween(place, hole, [[-1.3, -0.7, 1.3, 5.4]]);
  for (const build of [terraces, shrine, greatStair, plaza, treasure]) build(place);
  serpentBody(place, hole);
}
