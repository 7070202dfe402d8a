// Golf's materials. They outlast any one hole and draw every surface, so a new hole builds no shader.
import {
  attribute,
  Fn,
  float,
  If,
  mix,
  normalGeometry,
  positionGeometry,
  positionWorld,
  select,
  smoothstep,
  step,
  uv,
  vec3,
  vec4,
} from 'three/tsl';
import { NodeMaterial, type TextureNode } from 'three/webgpu';
import type { Stage } from '#platform/render/stage.ts';
import type { Finish } from '#platform/tunables/finish.ts';
import { readChannels } from '#shaders/channels.ts';
import { felt } from '#shaders/felt.ts';
import { cloth } from '#shaders/flag.ts';
import { foliage } from '#shaders/foliage.ts';
import { GLASS_PATTERN } from '#shaders/glass.ts';
import { ICE_PATTERN } from '#shaders/ice.ts';
import { readInstance } from '#shaders/instance.ts';
import { type JointNodes, joint } from '#shaders/joint.ts';
import { paint } from '#shaders/paint.ts';
import { choosePattern } from '#shaders/pattern.ts';
import { ROUGH_PATTERN } from '#shaders/rough.ts';
import { SAND_PATTERN } from '#shaders/sand.ts';
import { STONE_PATTERN } from '#shaders/stone.ts';
import { surfaceMaterial } from '#shaders/surface.ts';
import { turf } from '#shaders/turf.ts';
import type { FinishNodes, FloatNode, Vec3Node, Vec4Node } from '#shaders/types.ts';
import { shoreFoam, waterMaterial } from '#shaders/water.ts';
import { WOOD_PATTERN } from '#shaders/wood.ts';
import type { Rig } from './rig.ts';
import { type FinishedSurface, LAYOUTS, MATERIAL_SURFACES, MERGED_CHANNELS } from './surfaces.ts';

/** Each pattern has applied its own finish already. */
const NO_FINISH: FinishNodes = {
  colour: vec3(1),
  roughness: float(1),
  metalness: float(0),
  normal: float(1),
  emission: float(0),
};

/** How much larger the open water's ripples are than a pool's. */
const SWELL = 1 / 0.24;

interface PosedVertex {
  readonly pose: JointNodes;
  readonly position: Vec3Node;
  readonly normal: Vec3Node;
}

/** A vertex's pose, and its position and normal once that has moved it. */
export function posedVertex(rig: Rig): PosedVertex {
  const pose = joint(rig.poses, readChannels(MERGED_CHANNELS).joint);
  return {
    pose,
    position: pose.place(positionGeometry).toVar(),
    normal: pose.turn(normalGeometry).toVarying().normalize().toVar(),
  };
}

/** Unlit, and drawn on top of the surface that it lies on. */
export function decalMaterial(colour: Vec4Node, position: Vec3Node | null = null): NodeMaterial {
  return Object.assign(new NodeMaterial(), {
    colorNode: colour,
    positionNode: position,
    transparent: true,
    depthWrite: false,
    polygonOffset: true,
    polygonOffsetFactor: -1,
    polygonOffsetUnits: -2,
  });
}

/** When the sun is low or gone, all but land and foliage is as if under soft lamps, from above and to one side. */
function lamplight({ atmosphere: { sky, night } }: Stage, normal: Vec3Node): FloatNode {
  const dusk = night.max(smoothstep(0.35, 0.55, sky.sunDirection.y).oneMinus().mul(0.8));
  const reached = step(MATERIAL_SURFACES.solid.indexOf('felt') - 0.5, readChannels(MERGED_CHANNELS).surface);
  return normal
    .dot(vec3(0.11, 0.09, 0.07))
    .add(0.15)
    .max(0)
    .mul(dusk.mul(reached).toVarying());
}

export function solidMaterial(
  stage: Stage,
  { pose, position, normal }: PosedVertex,
  finishes: Readonly<Record<FinishedSurface, Finish>>,
): NodeMaterial {
  const { sky, seconds, night } = stage.atmosphere;
  const patterns = {
    felt: felt(sky.sunDirection),
    rough: ROUGH_PATTERN,
    sand: SAND_PATTERN,
    ice: ICE_PATTERN,
    wood: WOOD_PATTERN,
    paint: paint(seconds),
    stone: STONE_PATTERN,
    glass: GLASS_PATTERN,
    land: turf(sky.aurora),
    foliage: foliage(seconds, night.oneMinus()),
    cloth: cloth(seconds),
  };
  const channels = readChannels(MERGED_CHANNELS);
  const colour = attribute<'vec3'>('color').mul(
    mix(vec3(1), readInstance().tint, readChannels(LAYOUTS.foliage).tint),
  );
  const { surface, offset } = choosePattern(
    channels.surface,
    MATERIAL_SURFACES.solid.map((name) => ({ pattern: patterns[name], finish: finishes[name] })),
    {
      // A fixed part's pattern lies in the world's frame, so that it runs on from one copy of a tile to the next.
      position: mix(position, positionGeometry, channels.joint.min(1)).toVar(),
      normal: normalGeometry,
      uv: uv(),
      channels: vec3(channels.first, channels.second, channels.third),
      placed: position,
      power: pose.power,
      turn: pose.turn,
    },
    { colour: colour.toVarying(), normal },
  );
  const lamps = lamplight(stage, normal.add(surface.bump));
  const material = surfaceMaterial({ ...surface, glow: lamps.add(surface.glow!) }, NO_FINISH, {
    position: position.add(offset),
    normal,
  });
  return Object.assign(material, { castShadowPositionNode: position });
}

/** The solids as the water mirrors them. Its ripples hide any pattern, so they have only their colours and glow. */
export function mirroredMaterial(stage: Stage, { pose, position, normal }: PosedVertex): NodeMaterial {
  const { surface, first } = readChannels(MERGED_CHANNELS);
  const is = (name: 'paint' | 'glass') => surface.equal(MATERIAL_SURFACES.solid.indexOf(name));
  const glow = select(is('paint').or(is('glass')), first.mul(pose.power), 0).toVarying();
  const plain = {
    colour: attribute<'vec3'>('color'),
    bump: vec3(),
    glow: lamplight(stage, normal).add(glow),
  };
  return surfaceMaterial(plain, NO_FINISH, { position, normal });
}

export function golfWaterMaterial(
  stage: Stage,
  { position }: PosedVertex,
  finish: Finish,
  mirror?: TextureNode,
): NodeMaterial {
  const material = waterMaterial({
    sky: stage.atmosphere.sky,
    finish,
    colour: attribute<'vec3'>('color').mul(readInstance().tint).toVarying(),
    at: position.xz.div(select(readChannels(LAYOUTS.water).open.greaterThan(0), SWELL, 1)).toVarying(),
    reflections: stage.reflections,
    mirror,
  });
  return Object.assign(material, { positionNode: position });
}

/** Soft shade and light, and foam. */
export function overlayMaterial({ atmosphere }: Stage, { pose, position }: PosedVertex): NodeMaterial {
  const colour = attribute<'vec3'>('color');
  const { coverage, opacity } = readChannels(LAYOUTS.decal);
  const { offshore } = readChannels(LAYOUTS.foam);
  const strength = opacity.mul(pose.power).mul(2).toVarying();
  const shown = Fn(() => {
    const own = vec4(colour, smoothstep(0, 2, coverage).mul(strength)).toVar();
    If(readChannels(MERGED_CHANNELS).surface.greaterThan(0.5), () => {
      own.assign(shoreFoam(colour, offshore, positionWorld.xz, atmosphere.sky));
    });
    return own;
  })();
  return decalMaterial(shown, position);
}
