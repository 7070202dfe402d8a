// The models of the weapons, tools and armour that a loadout fits to a plane.

import type { BufferGeometry } from 'three/webgpu';
import type { ObjectBuilder } from '#flyer/view/channels.ts';
import {
  BRIGHTS,
  CHARCOAL,
  CREAM,
  LAWN,
  NAVY,
  OFF_WHITE,
  RED,
  SKY_BLUE,
  TEAL,
  TIMBER,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { CropId, DroneId, HaulId, ItemId } from '#sim/sortie/items.ts';
import { fittedItems, type Loadout } from '#sim/sortie/loadout.ts';
import { addWindingKey, BRASS, BRIGHT_GLOW, FACING, ICE, ORANGE, TIN, toyGeometry } from './fittings.ts';

type Build = (model: ObjectBuilder) => void;

const FORWARD = [-Math.PI / 2, 0, 0] as const;

/** On top of each wing, where the chase camera sees it. Within, +y is forward. */
function onWings(x: number, build: Build): Build {
  return (model) =>
    model.mirrored(() => {
      model.cuboid([0.12, 0.24, 0.5], { at: [x, 0.16, -0.25], colour: NAVY });
      model.within({ at: [x, 0.38, -0.3], turn: FORWARD }, () => build(model));
    });
}

function gun(colour: number, muzzle: Build): Build {
  return onWings(1, (model) => {
    model.ellipsoid([0.21, 0.42, 0.21], { at: [0, -0.1, 0], colour });
    model.centredCylinder(0.1, 0.7, { at: [0, 0.5, 0], colour: NAVY });
    model.ellipsoid(0.11, { at: [0, -0.52, 0], colour: BRASS, sides: 8 });
    model.within({ at: [0, 0.8, 0] }, () => muzzle(model));
  });
}

function rocket(model: ObjectBuilder, x: number, z: number, radius: number, colour: number): void {
  model.centredCylinder(radius, 0.9, { at: [x, 0, z], colour });
  model.centredCylinder(radius * 1.1, 0.16, { at: [x, -0.2, z], colour: OFF_WHITE });
  model.cone(radius * 1.35, 0.36, { at: [x, 0.45, z], colour: YELLOW });
  model.cuboid([0.04, 0.6, 0.04], { at: [x, -0.7, z], colour: TIMBER });
}

function bomb(radii: readonly [number, number, number], colour: number, stripe: number): Build {
  return (model) =>
    model.within({ at: [0, -0.55 - radii[1], 0.35] }, () => {
      model.ellipsoid(radii, { colour });
      model.torus(radii[0], 0.04, { turn: FACING, colour: stripe }, 12);
      model.cuboid([0.1, 0.5, 0.2], { at: [0, radii[1], 0], colour: NAVY });
      model.cone(0.06, 0.3, { at: [0, 0, radii[2] - 0.02], turn: FACING, colour: stripe });
    });
}

/** On an arm under the chin. Within, +y is forward. */
function tool(build: Build): Build {
  return (model) => {
    model.cuboid([0.14, 0.5, 0.2], { at: [0, -0.75, -0.85], turn: [0.4, 0, 0], colour: NAVY });
    model.within({ at: [0, -1.05, -0.95], turn: FORWARD }, () => build(model));
  };
}

const drillBit: Build = (model) => {
  model.centredCylinder(0.17, 0.3, { colour: YELLOW });
  for (const step of [0, 1, 2])
    model.cone(0.2 - 0.05 * step, 0.36, { at: [0, 0.15 + 0.17 * step, 0], colour: TIN });
};

const sawBlade: Build = (model) =>
  model.within({ at: [0, 0.25, 0], turn: [0, Math.PI / 2, 0] }, () => {
    model.centredCylinder(0.3, 0.05, { turn: FACING, colour: TIN, sides: 14, taper: 0.85 });
    model.around('z', 10, () => model.cone(0.06, 0.14, { at: [0, 0.26, 0], colour: TIN }));
    model.ellipsoid(0.1, { colour: RED, sides: 8 });
  });

const torchFlame: Build = (model) => {
  model.ellipsoid([0.18, 0.3, 0.18], { colour: RED, sides: 8 });
  model.centredCylinder(0.06, 0.3, { at: [0, 0.35, 0], colour: BRASS });
  model.cone(0.1, 0.36, { at: [0, 0.5, 0], colour: SKY_BLUE, channels: BRIGHT_GLOW });
};

function armour(colour: number, plates: number): Build {
  return (model) =>
    model.mirrored(() => {
      for (let plate = 0; plate < plates; plate++)
        model.within(
          { at: [0.53 - 0.055 * plate, 0.24 - 0.02 * plate, 0.15 + 0.36 * plate], turn: [0, -0.15, 0.45] },
          () => {
            model.roundedBox([0.12, 0.46, 0.4], 0.05, { colour });
            for (const y of [-0.14, 0.14])
              model.ellipsoid(0.04, { at: [0.06, y, 0], colour: CHARCOAL, sides: 8 });
          },
        );
    });
}

/** On the spine, behind the cockpit. */
function engine(build: Build): Build {
  return (model) => model.within({ at: [0, 0.42, 0.92] }, () => build(model));
}

const GEAR: Record<Exclude<ItemId, HaulId | CropId | DroneId>, Build> = {
  popgun: gun(TEAL, (model) =>
    model.centredCylinder(0.16, 0.2, { turn: [Math.PI, 0, 0], colour: 0xd9a566, sides: 14, taper: 0.85 }),
  ),
  scatter: gun(0xff7ac0, (model) =>
    model.lathe(
      [
        [0.1, -0.3],
        [0.16, 0],
        [0.34, 0.2],
        [0.3, 0.2],
        [0, 0],
      ],
      10,
      { colour: BRASS },
    ),
  ),
  needle: gun(LAWN, (model) => model.cone(0.09, 0.9, { colour: TIN })),
  bouncer: gun(0xff8a1f, (model) => model.ellipsoid(0.24, { colour: (at) => (at.x > 0 ? SKY_BLUE : CREAM) })),
  sparker: gun(0x5a5af0, (model) => {
    for (const step of [0, 1, 2])
      model.torus(0.2 - 0.03 * step, 0.045, { at: [0, 0.16 * step - 0.36, 0], colour: BRASS }, 12);
    model.ellipsoid(0.16, { at: [0, 0.12, 0], colour: ICE, channels: BRIGHT_GLOW, sides: 8 });
  }),
  rockets: onWings(1.6, (model) => rocket(model, 0, 0, 0.15, RED)),
  swarm: onWings(1.6, (model) => {
    for (const [index, colour] of BRIGHTS.slice(0, 4).entries())
      rocket(model, index % 2 ? 0.11 : -0.11, index < 2 ? -0.03 : 0.19, 0.1, colour);
  }),
  bomb: bomb([0.34, 0.34, 0.34], RED, LAWN),
  melon: bomb([0.42, 0.42, 0.62], LAWN, 0x1f5c2a),
  drill: tool(drillBit),
  saw: tool(sawBlade),
  torch: tool(torchFlame),
  multitool: tool((model) => {
    model.roundedBox([0.8, 0.3, 0.2], 0.08, { colour: RED });
    for (const [index, build] of [drillBit, sawBlade, torchFlame].entries())
      model.within({ at: [0.3 * (index - 1), 0.12, 0], scale: 0.7 }, () => build(model));
  }),
  plating: armour(TIN, 2),
  bulwark: armour(BRASS, 4),
  rind: armour(ORANGE, 3),
  patcher: (model) => {
    armour(CREAM, 1)(model);
    model.mirrored(() => {
      for (const turn of [-0.7, 0.7])
        model.cuboid([0.5, 0.03, 0.14], { at: [1.3, 0.14, 0], turn: [0, turn, 0], colour: LAWN });
    });
  },
  dynamo: engine((model) => {
    model.centredCylinder(0.2, 0.6, { at: [0, 0.18, 0], turn: [0, 0, Math.PI / 2], colour: 0xd9763a });
    model.mirrored(() =>
      model.ellipsoid([0.09, 0.24, 0.24], {
        at: [0.33, 0.18, 0],
        colour: YELLOW,
        channels: BRIGHT_GLOW,
        sides: 8,
      }),
    );
  }),
  magnet: engine((model) => {
    model.torus(0.3, 0.11, { at: [0, 0.38, 0], turn: [-Math.PI / 2, 0, 0], colour: RED }, 12, Math.PI);
    model.mirrored(() => model.centredCylinder(0.11, 0.26, { at: [0.3, 0.5, 0], colour: OFF_WHITE }));
  }),
  oilcan: engine((model) => {
    model.centredCylinder(0.24, 0.34, { at: [0, 0.15, 0], colour: YELLOW, sides: 14, taper: 0.85 });
    model.cone(0.08, 0.55, { at: [0, 0.3, 0], turn: [0, 0, -0.5], colour: TIN });
  }),
  pepperpot: engine((model) => {
    model.centredCylinder(0.19, 0.46, { at: [0, 0.2, 0], colour: RED, sides: 14, taper: 0.85 });
    model.ellipsoid([0.19, 0.15, 0.19], { at: [0, 0.45, 0], colour: TIN, sides: 8 });
  }),
  turbo: engine((model) => addWindingKey(model, { at: [0, -0.05, 0], scale: 0.85 })),
};

/** All that a loadout bolts onto a plane, in the plane's own space. Its drones fly by themselves. */
export function gearModel(loadout: Loadout): BufferGeometry {
  const builds: Partial<Record<ItemId, Build>> = GEAR;
  return toyGeometry((model) => {
    for (const id of fittedItems(loadout)) builds[id]?.(model);
  });
}
