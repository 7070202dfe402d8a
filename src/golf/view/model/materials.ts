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
import {
  chooseDistantPattern,
  chooseFinish,
  choosePattern,
  type FinishedPattern,
  NO_FINISH,
  type PatternVertex,
} from '#shaders/pattern.ts';
import { plainLight } from '#shaders/plain-light.ts';
import { ROUGH_PATTERN } from '#shaders/rough.ts';
import { SAND_PATTERN } from '#shaders/sand.ts';
import { STONE_PATTERN } from '#shaders/stone.ts';
import { describeSurfaces, surfaceMaterial } from '#shaders/surface.ts';
import { turf } from '#shaders/turf.ts';
import type { FloatNode, Vec3Node, Vec4Node } from '#shaders/types.ts';
import { vertexLitMaterial } from '#shaders/vertex-lit-material.ts';
import { shoreFoam, waterMaterial } from '#shaders/water.ts';
import { WOOD_PATTERN } from '#shaders/wood.ts';
import type { Rig } from './rig.ts';
import {
  type FinishedSurface,
  isSolid,
  LAYOUTS,
  MERGED_CHANNELS,
  MODEL_SURFACES,
  type SolidSurface,
} from './surfaces.ts';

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
  const reached = step(MODEL_SURFACES.indexOf('foliage') + 0.5, readChannels(MERGED_CHANNELS).surface);
  return normal
    .dot(vec3(0.11, 0.09, 0.07))
    .add(0.15)
    .max(0)
    .mul(dusk.mul(reached).toVarying());
}

/** What both ways of shading a solid start from. */
function solidNodes(
  { atmosphere: { sky, seconds, night } }: Stage,
  { pose, position }: PosedVertex,
  finishes: Readonly<Record<FinishedSurface, Finish>>,
  surfaces: readonly SolidSurface[],
): { number: FloatNode; patterns: FinishedPattern[]; vertex: PatternVertex; colour: Vec3Node } {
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
  return {
    number: channels.surface.sub(MODEL_SURFACES.indexOf(surfaces[0]!)),
    patterns: surfaces.map((name) => ({ pattern: patterns[name], finish: finishes[name] })),
    vertex: {
      // A fixed part's pattern lies in the world's frame, so that it runs on from one copy of a tile to the next.
      position: mix(position, positionGeometry, channels.joint.min(1)).toVar(),
      normal: normalGeometry,
      uv: uv(),
      channels: vec3(channels.first, channels.second, channels.third),
      placed: position,
      power: pose.power,
      turn: pose.turn,
    },
    colour: attribute<'vec3'>('color').mul(
      mix(vec3(1), readInstance().tint, readChannels(LAYOUTS.foliage).tint),
    ),
  };
}

export function solidMaterial(
  stage: Stage,
  posed: PosedVertex,
  finishes: Readonly<Record<FinishedSurface, Finish>>,
  surfaces: readonly SolidSurface[],
): NodeMaterial {
  const { position, normal } = posed;
  const { number, patterns, vertex, colour } = solidNodes(stage, posed, finishes, surfaces);
  const { surface, bare, offset } = choosePattern(number, patterns, vertex, { colour, normal });
  const lamps = (facing: Vec3Node): FloatNode =>
    surfaces[0] === 'land' ? float(0) : lamplight(stage, facing);
  const glow = lamps(normal.add(surface.bump)).add(surface.glow!);
  const material = surfaceMaterial({ ...surface, glow }, NO_FINISH, {
    position: position.add(offset),
    normal,
  });
  // Low quality lights by vertex, but ice is known by a gloss that would fall between a floor's corners.
  if (!surfaces.includes('ice')) {
    const finish = chooseFinish(
      number,
      patterns.map((own) => own.finish),
    );
    const relief = bare.bump.dot(stage.atmosphere.sky.sunDirection);
    material.plainNode = plainLight(
      { colour: bare.colour, bump: vec3(0, relief, 0), emissive: bare.colour.mul(bare.glow!) },
      finish,
      { bounce: vec3(lamps(normal)), veil: vec3(0), beyond: float(0), guess: float(1) },
      normal,
    );
  }
  describeSurfaces(material, {
    finishes: patterns.map(({ finish }) => finish),
    number,
    patternAt: vertex.position,
    fill: vec3(lamps(normal)),
  });
  return Object.assign(material, { castShadowPositionNode: position });
}

/** Every solid, lit by vertex: for whatever is far off or finely cut, and for all that the water mirrors. */
export function distantMaterial(
  stage: Stage,
  posed: PosedVertex,
  finishes: Readonly<Record<FinishedSurface, Finish>>,
): NodeMaterial {
  const { number, patterns, vertex, colour } = solidNodes(
    stage,
    posed,
    finishes,
    MODEL_SURFACES.filter(isSolid),
  );
  const normal = posed.pose.turn(normalGeometry).toVar();
  const seen = chooseDistantPattern(number, patterns, vertex, { colour, normal });
  const material = vertexLitMaterial({
    position: posed.position.add(seen.offset),
    normal,
    colour: seen.colour,
    glow: lamplight(stage, normal).add(seen.glow),
  });
  describeSurfaces(material, {
    finishes: patterns.map(({ finish }) => finish),
    number,
    patternAt: vertex.position,
    fill: vec3(lamplight(stage, normal)).toVarying(),
    byVertex: { colour: seen.colour, normal },
  });
  return Object.assign(material, { castShadowPositionNode: posed.position });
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
  describeSurfaces(material, { finishes: [finish], patternAt: position });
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
    If(readChannels(MERGED_CHANNELS).surface.lessThan(MODEL_SURFACES.indexOf('foam') + 0.5), () => {
      own.assign(shoreFoam(colour, offshore, positionWorld.xz, atmosphere.sky));
    });
    return own;
  })();
  return decalMaterial(shown, position);
}
