// Golf's materials: each is a pattern from shaders/ on the shared lit material, posed by the rig.
import {
  attribute,
  mix,
  normalGeometry,
  positionGeometry,
  positionWorld,
  smoothstep,
  uv,
  vec3,
  vec4,
} from 'three/tsl';
import { NodeMaterial } from 'three/webgpu';
import type { GOLF_FINISHES } from '#golf/view/tunables.ts';
import type { Stage } from '#platform/render/stage.ts';
import type { Finish } from '#platform/tunables/finish.ts';
import { type ChannelLayout, readChannels } from '#shaders/channels.ts';
import { felt } from '#shaders/felt.ts';
import { CLOTH_CHANNELS, cloth, flutter } from '#shaders/flag.ts';
import { FOLIAGE_CHANNELS, foliage, sway } from '#shaders/foliage.ts';
import { GLASS_CHANNELS, glass } from '#shaders/glass.ts';
import { ice } from '#shaders/ice.ts';
import { readInstance } from '#shaders/instance.ts';
import { type JointNodes, joint } from '#shaders/joint.ts';
import { PAINT_CHANNELS, paint } from '#shaders/paint.ts';
import { rough } from '#shaders/rough.ts';
import { sand } from '#shaders/sand.ts';
import { STONE_CHANNELS, stone } from '#shaders/stone.ts';
import { type Surface, type SurfacePoint, surfaceMaterial } from '#shaders/surface.ts';
import { TURF_CHANNELS, turf } from '#shaders/turf.ts';
import type { Vec3Node, Vec4Node } from '#shaders/types.ts';
import { shoreFoam, waterMaterial } from '#shaders/water.ts';
import { wood } from '#shaders/wood.ts';
import type { Rig } from './rig.ts';

/** The joint comes first in every layout, so that one material, such as the editor's ghost, can pose any mesh. */
export const JOINT_CHANNELS = ['joint'] as const;

/** The materials that have a finish in the tuning panel. */
export type SolidMaterial = keyof typeof GOLF_FINISHES;
export type GolfMaterial = SolidMaterial | 'foam' | 'decal';

export const LAYOUTS = {
  felt: JOINT_CHANNELS,
  rough: JOINT_CHANNELS,
  sand: JOINT_CHANNELS,
  ice: JOINT_CHANNELS,
  water: JOINT_CHANNELS,
  wood: JOINT_CHANNELS,
  paint: [...JOINT_CHANNELS, ...PAINT_CHANNELS],
  stone: [...JOINT_CHANNELS, ...STONE_CHANNELS],
  glass: [...JOINT_CHANNELS, ...GLASS_CHANNELS],
  land: [...JOINT_CHANNELS, ...TURF_CHANNELS],
  foliage: [...JOINT_CHANNELS, ...FOLIAGE_CHANNELS],
  cloth: [...JOINT_CHANNELS, ...CLOTH_CHANNELS],
  /** It lies on water. `offshore` runs from 0 at the shore to 1. */
  foam: [...JOINT_CHANNELS, 'offshore'],
  /** Unlit and see-through, for soft shade and pools of light. `coverage` runs from 0 at its edge to 1. */
  decal: [...JOINT_CHANNELS, 'coverage', 'opacity'],
} as const satisfies Record<GolfMaterial, ChannelLayout<string>>;

export const GOLF_MATERIALS = Object.keys(LAYOUTS) as readonly GolfMaterial[];
export type ChannelOf<Name extends GolfMaterial> = (typeof LAYOUTS)[Name][number];

/** Instanced foliage. `tint` is how much of its copy's colour a vertex takes. */
export const GROUND_COVER_CHANNELS = [...FOLIAGE_CHANNELS, 'tint'] as const;
export type GroundCoverChannel = (typeof GROUND_COVER_CHANNELS)[number];

const BEYOND_THE_LAMPS: readonly SolidMaterial[] = ['land', 'foliage'];

/** A vertex's joint, and its position and normal once the joint has moved it. */
export function posedVertex(rig: Rig): { pose: JointNodes; position: Vec3Node; normal: Vec3Node } {
  const pose = joint(rig.poses, readChannels(JOINT_CHANNELS).joint);
  return {
    pose,
    position: pose.place(positionGeometry),
    normal: pose.turn(normalGeometry).toVarying().normalize(),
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

export function createGolfMaterials(
  stage: Stage,
  rig: Rig,
  finishes: Readonly<Record<SolidMaterial, Finish>>,
): Record<GolfMaterial | 'groundCover', NodeMaterial> {
  const { sky, seconds, night } = stage.atmosphere;
  const { pose, position, normal } = posedVertex(rig);
  const power = pose.power.toVarying();
  const colour = attribute<'vec3'>('color');
  const point: SurfacePoint = { position: positionGeometry, normal: normalGeometry, colour, uv: uv() };
  // When the sun is low or gone, a course is as if under soft lamps, from above and to one side.
  const dusk = night.max(smoothstep(0.35, 0.55, sky.sunDirection.y).oneMinus().mul(0.8));

  const lit = (name: SolidMaterial, surface: Surface, offset?: Vec3Node): NodeMaterial => {
    const bumped = normal.add(surface.bump.mul(finishes[name].normal));
    const lamplight = dusk.mul(
      bumped
        .dot(vec3(0.11, 0.09, 0.07))
        .add(0.15)
        .max(0),
    );
    const glow = BEYOND_THE_LAMPS.includes(name) ? surface.glow : lamplight.add(surface.glow ?? 0);
    const moved = { position: offset ? position.add(offset) : position, normal };
    return surfaceMaterial({ ...surface, glow }, finishes[name], moved);
  };
  const pool = { sky, finish: finishes.water, colour, reflections: stage.reflections, at: point.position.xz };
  const leaf = readChannels(LAYOUTS.foliage);
  const flag = readChannels(LAYOUTS.cloth);
  const { offshore } = readChannels(LAYOUTS.foam);
  const { coverage, opacity } = readChannels(LAYOUTS.decal);
  return {
    felt: lit('felt', felt(point, sky.sunDirection)),
    rough: lit('rough', rough(point)),
    sand: lit('sand', sand(point)),
    ice: lit('ice', ice(point)),
    water: Object.assign(waterMaterial(pool), { positionNode: position }),
    wood: lit('wood', wood(point)),
    paint: lit('paint', paint(point, readChannels(LAYOUTS.paint), power, seconds)),
    stone: lit('stone', stone(point, readChannels(LAYOUTS.stone))),
    glass: lit('glass', glass(point, readChannels(LAYOUTS.glass), normal)),
    land: lit('land', turf(point, readChannels(LAYOUTS.land), sky.aurora)),
    foliage: lit('foliage', foliage(point, night.oneMinus()), sway(position, leaf.sway, seconds)),
    cloth: lit('cloth', cloth(point, flag, seconds), pose.turn(flutter(point, flag, seconds))),
    foam: decalMaterial(shoreFoam(colour, offshore, positionWorld.xz, sky), position),
    decal: decalMaterial(vec4(colour, smoothstep(0, 2, coverage).mul(2).mul(opacity).mul(power)), position),
    groundCover: groundCoverMaterial(stage, finishes.foliage),
  };
}

function groundCoverMaterial({ atmosphere: { seconds, night } }: Stage, finish: Finish): NodeMaterial {
  const copy = readInstance();
  const channels = readChannels(GROUND_COVER_CHANNELS);
  const position = copy.place().toVar();
  const colour = attribute<'vec3'>('color')
    .mul(mix(vec3(1), copy.tint, channels.tint))
    .toVarying();
  return surfaceMaterial(foliage({ position: positionWorld, colour }, night.oneMinus()), finish, {
    position: position.add(sway(position, channels.sway, seconds)),
  });
}
