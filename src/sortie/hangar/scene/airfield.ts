import { CircleGeometry, CylinderGeometry, RingGeometry } from 'three/webgpu';
import type { ObjectBuilder } from '#flyer/view/channels.ts';
import {
  BRIGHTS,
  CORAL,
  CREAM,
  NAVY,
  OFF_WHITE,
  PAVING,
  RED,
  SKY_BLUE,
  TEAL,
  TIMBER,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { Triple } from '#platform/model/transform.ts';
import { addWindingKey, BRASS, BRIGHT_GLOW, FACING } from '#sortie/models/fittings.ts';
import { DROP_MODELS } from '#sortie/models/loot.ts';

const FLAT: Triple = [-Math.PI / 2, 0, 0];
const SHED = { radius: 4.1, depth: 7 };

function apron(model: ObjectBuilder): void {
  for (let east = -4; east <= 4; east++) {
    for (let south = -7; south <= 4; south++) {
      const colour = (east + south) % 2 ? PAVING : 0xd9c29c;
      const paved = Math.hypot(east, south) < 3.7 || (south < 0 && east < 2) || (south > -4 && south < 0);
      if (paved) model.roundedBox([1.46, 0.2, 1.46], 0.05, { at: [1.5 * east, -0.1, 1.5 * south], colour });
    }
  }
}

/** An arched tin shed, open toward +z. */
function shed(model: ObjectBuilder): void {
  const { radius, depth } = SHED;
  const sheet = new CylinderGeometry(radius, radius, 1, 20, 1, true, Math.PI / 2, Math.PI);
  for (let bay = 0; bay < depth; bay++)
    model.add(sheet, { at: [0, 0, -bay - 0.5], turn: FACING, colour: bay % 2 ? CREAM : CORAL });
  // The lining is the roof mirrored, so that it faces inward.
  const lining = sheet.clone().scale(-0.97, depth, 0.97);
  lining.computeVertexNormals();
  model.add(lining, { at: [0, 0, -depth / 2], turn: FACING, colour: TIMBER, channels: { glow: 0.25 } });
  model.add(new CircleGeometry(radius, 20, 0, Math.PI), {
    at: [0, 0, -3],
    colour: NAVY,
    channels: { glow: 0.3 },
  });
  model.add(new RingGeometry(radius - 1, radius, 20, 1, 0, Math.PI), { colour: TEAL });
  for (let block = 0; block < 15; block++) {
    model.within({ turn: [0, 0, (Math.PI * (block - 7)) / 15] }, () => {
      model.roundedBox([0.9, 0.42, 0.5], 0.08, { at: [0, radius, 0], colour: block % 2 ? CORAL : CREAM });
      model.ellipsoid(0.1, { at: [0, radius - 0.65, 0.05], colour: YELLOW, channels: { glow: 2 }, sides: 8 });
    });
  }
  addWindingKey(model, { at: [0, radius, -1], scale: 0.9 });
  for (const height of [0.7, 1.6]) {
    model.cuboid([5.4, 0.12, 0.8], { at: [0, height, -2.5], colour: WOOD, channels: { glow: 0.35 } });
    for (const [tin, colour] of BRIGHTS.entries())
      model.centredCylinder(0.22, 0.45, {
        at: [0.85 * tin - 2.4 + height / 3, height + 0.28, -2.5],
        colour,
        channels: { glow: 0.4 },
      });
  }
}

function crate(model: ObjectBuilder, at: Triple, size: number, turn: number): void {
  model.within({ at, turn: [0, turn, 0], scale: size }, () => {
    model.roundedBox([1, 1, 1], 0.04, { at: [0, 0.5, 0], colour: WOOD });
    for (const y of [0.09, 0.91])
      model.roundedBox([1.08, 0.18, 1.08], 0.03, { at: [0, y, 0], colour: 0xa86d3a });
    model.cuboid([1.15, 0.15, 1.05], { at: [0, 0.5, 0], turn: [0, 0, 0.7], colour: 0xa86d3a });
  });
}

function oilDrum(model: ObjectBuilder, [x, , z]: Triple, colour: number): void {
  model.centredCylinder(0.42, 1.1, { at: [x, 0.55, z], colour, sides: 14, taper: 0.85 });
  for (const y of [0.05, 0.55, 1.08])
    model.centredCylinder(0.45, 0.08, { at: [x, y, z], colour: CREAM, sides: 14, taper: 0.85 });
}

function workbench(model: ObjectBuilder): void {
  model.roundedBox([2.6, 0.18, 1.1], 0.06, { at: [0, 0.95, 0], colour: WOOD });
  model.mirrored(() => {
    for (const z of [-0.4, 0.4]) model.cuboid([0.16, 0.9, 0.16], { at: [1.1, 0.45, z], colour: TIMBER });
  });
  model.roundedBox([0.9, 0.45, 0.55], 0.08, { at: [-0.3, 0.23, 0.1], colour: RED });
  for (const [index, id] of (['cog', 'crystal', 'battery'] as const).entries())
    model.within({ at: [0.8 * index - 0.8, 1.35, 0], scale: 0.5 }, () => DROP_MODELS[id](model));
}

function windsock(model: ObjectBuilder): void {
  model.centredCylinder(0.07, 4.4, { at: [0, 2.2, 0], colour: OFF_WHITE });
  model.ellipsoid(0.15, { at: [0, 4.45, 0], colour: BRASS, channels: BRIGHT_GLOW, sides: 8 });
  for (let band = 0; band < 5; band++) {
    model.add(new CylinderGeometry(0.36 - 0.05 * band, 0.31 - 0.05 * band, 0.38, 10), {
      at: [0.25 + 0.36 * band, 4.05 - 0.05 * band, 0],
      turn: [0, 0, 1.45],
      colour: band % 2 ? OFF_WHITE : CORAL,
      channels: { glow: 0.1, flap: 0.008 * band },
    });
  }
}

function bunting(model: ObjectBuilder, from: Triple, to: Triple, flags: number): void {
  for (let flag = 0; flag < flags; flag++) {
    const share = (flag + 0.5) / flags;
    const [x, y, z] = from.map((start, axis) => start + share * (to[axis]! - start));
    const at: Triple = [x!, y! - 2.4 * share * (1 - share), z!];
    const slope = (to[1] - from[1] - 2.4 * (1 - 2 * share)) / (to[0] - from[0]);
    model.within({ at, turn: [0, 0, Math.atan(slope)] }, () => {
      model.cuboid([(1.1 * (to[0] - from[0])) / flags, 0.03, 0.03], { colour: CREAM });
      model.within({ turn: [Math.PI, 0, 0], scale: [1, 1, 0.15] }, () =>
        model.cone(0.2, 0.44, { colour: BRIGHTS[flag % BRIGHTS.length] }),
      );
    });
  }
}

/** All that stands on the apron, to be seen from +z. */
export function addAirfield(model: ObjectBuilder): void {
  apron(model);
  model.within({ at: [-2.2, 0, -7.5], turn: [0, 0.22, 0] }, () => shed(model));
  model.within({ at: [3.9, 0, -3.6], turn: [0, -0.45, 0] }, () => workbench(model));
  model.within({ at: [4.7, -0.08, -8] }, () => windsock(model));
  bunting(model, [0.5, 3.1, -8], [4.7, 3.5, -8], 9);
  crate(model, [-4.9, 0, -2.6], 1.15, 0.3);
  crate(model, [-4.85, 1.15, -2.6], 0.75, 0.7);
  crate(model, [-4.7, 0, -1.1], 0.7, -0.2);
  oilDrum(model, [2.2, 0, -6.2], SKY_BLUE);
  oilDrum(model, [1.5, 0, -5.5], YELLOW);
}

/** The turntable, and a stand that holds the plane at `height`. */
export function addTurntable(model: ObjectBuilder, height: number): void {
  const radius = 2.9;
  const band = (inner: number, outer: number, colour: number, from = 0, arc = 2 * Math.PI): ObjectBuilder =>
    model.add(new RingGeometry(inner, outer, Math.ceil(arc * 8), 1, from, arc), {
      at: [0, 0.3, 0],
      turn: FLAT,
      colour,
    });
  model.lathe(
    [
      [radius + 0.2, 0],
      [radius + 0.2, 0.18],
      [radius + 0.13, 0.28],
      [radius, 0.3],
    ],
    51,
    { colour: TIMBER },
  );
  band(0, 1.1, CREAM);
  band(1.1, 2.45, 0x1a8f8a);
  band(2.45, 2.55, CREAM);
  for (let check = 0; check < 32; check++)
    band(2.55, radius, check % 2 ? NAVY : YELLOW, (check * Math.PI) / 16, Math.PI / 16);
  const profile = [
    [0.62, 0.3],
    [0.6, 0.38],
    [0.2, 0.48],
    [0.09, 0.7],
    [0.08, height],
  ] as const;
  model.lathe(profile, 16, { colour: BRASS });
}
