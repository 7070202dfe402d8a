import {
  CylinderGeometry,
  type Group,
  LatheGeometry,
  type Material,
  MathUtils,
  Mesh,
  Vector2,
} from 'three/webgpu';
import { OBJECT_CHANNELS, type ObjectBuilder } from '#flyer/view/channels.ts';
import { CREAM, OFF_WHITE, RED } from '#flyer/view/palette.ts';
import { singleCopyOf } from '#platform/model/instanced-model.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';

const GORES = 12;
const RADIUS = 2.1;
/** Metres from the cockpit up to the canopy's hem, and from there to its crown. */
const DROP = 2.3;
const DOME = 1.3;
/** It stays near where the flight ended: below that may be a roof. */
const MAX_SINK = 1.8;

function canopy(): ObjectBuilder {
  const model = new MeshBuilder(OBJECT_CHANNELS);
  const outside = [0, 0.3, 0.6, 0.9, 1.2, Math.PI / 2].map(
    (rise) => new Vector2(RADIUS * Math.cos(rise), DROP + DOME * Math.sin(rise)),
  );
  const wedge = (2 * Math.PI) / GORES;
  const length = Math.hypot(RADIUS, DROP);
  const cord = new CylinderGeometry(0.02, 0.02, length, 3, 1, true).translate(0, length / 2, 0);
  for (let gore = 0; gore < GORES; gore++) {
    // Both faces, with a little light of their own, as of the sun through cloth.
    for (const profile of [outside, outside.toReversed()])
      model.add(new LatheGeometry(profile, 2, gore * wedge, wedge), {
        colour: gore % 2 ? OFF_WHITE : RED,
        channels: { glow: 0.15 },
      });
    model.add(cord, { turn: [Math.atan2(RADIUS, DROP), gore * wedge, 0], colour: CREAM });
  }
  return model;
}

/** What a plane hangs from once its glide has run out, since it has hit nothing. */
export class Parachute {
  readonly mesh: Mesh;

  /** It shares the plane's material, so it needs no shader of its own. */
  constructor(material: Material) {
    this.mesh = Object.assign(new Mesh(singleCopyOf(canopy().build()), material), {
      name: 'parachute',
      visible: false,
      frustumCulled: false,
    });
    this.mesh.position.y = 0.5;
  }

  /** Opens over `plane`, levels it and lets it swing, `seconds` after the end. Without them it is packed. */
  carry(plane: Group, seconds: number | undefined): void {
    this.mesh.visible = seconds !== undefined;
    if (seconds === undefined) return;
    const open = 1 - Math.exp(-9 * seconds) * Math.cos(11 * seconds);
    this.mesh.scale.set(open, MathUtils.smoothstep(seconds, -0.02, 0.1), open).addScalar(0.01);
    const { rotation, position } = plane;
    const hanging = 1 - Math.exp(-4 * seconds);
    rotation.reorder('YXZ');
    rotation.x = MathUtils.lerp(rotation.x, 0.12 * Math.sin(2.3 * seconds), hanging);
    rotation.z = MathUtils.lerp(rotation.z, 0.14 * Math.sin(1.7 * seconds), hanging);
    position.y -= MathUtils.clamp(position.y - 1, 0, MAX_SINK) * (1 - Math.exp(-0.5 * seconds));
  }
}
