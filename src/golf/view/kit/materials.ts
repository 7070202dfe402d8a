import {
  attribute,
  normalGeometry,
  positionGeometry,
  positionWorld,
  smoothstep,
  vec3,
  vec4,
} from 'three/tsl';
import { NodeMaterial } from 'three/webgpu';
import { FINISHES } from '#golf/view/dials.ts';
import type { Finish } from '#platform/dials/finish.ts';
import type { Stage } from '#platform/render/stage.ts';
import { felt } from '#shaders/felt.ts';
import { cloth, flutter } from '#shaders/flag.ts';
import { foliage, sway } from '#shaders/foliage.ts';
import { glass } from '#shaders/glass.ts';
import { ice } from '#shaders/ice.ts';
import { type JointNodes, joint } from '#shaders/joint.ts';
import { land } from '#shaders/land.ts';
import { paint } from '#shaders/paint.ts';
import { rough } from '#shaders/rough.ts';
import { sand } from '#shaders/sand.ts';
import { stone } from '#shaders/stone.ts';
import { type Spot, type Surface, surfaceMaterial } from '#shaders/surface.ts';
import type { Vec3, Vec4 } from '#shaders/types.ts';
import { shoreFoam, waterMaterial } from '#shaders/water.ts';
import { wood } from '#shaders/wood.ts';
import type { Rig } from './rig.ts';

export type SolidSubstance = keyof typeof FINISHES;
export const SOLID_SUBSTANCES = Object.keys(FINISHES) as readonly SolidSubstance[];

/**
 * `foam` lies on water, and its trait runs from 0 at the shore to 1. `wash` is unlit and see-through, for soft shade
 * and pools of lamplight: its traits are a share from 0 at the edge to 1, and opacity.
 */
export const SUBSTANCES = [...SOLID_SUBSTANCES, 'foam', 'wash'] as const;

export type Substance = (typeof SUBSTANCES)[number];

const OUTDOORS: readonly SolidSubstance[] = ['land', 'foliage'];

/** What a vertex made in a workshop gives a shader. */
export function vertexNodes(rig: Rig): { spot: Spot; pose: JointNodes; position: Vec3; normal: Vec3 } {
  const trait = attribute<'vec4'>('traits');
  const pose = joint(rig.poses, trait.w);
  const colour = attribute<'vec3'>('color');
  return {
    spot: { position: positionGeometry, normal: normalGeometry, colour, trait: trait.xyz },
    pose,
    position: pose.place(positionGeometry),
    normal: pose.turn(normalGeometry).toVarying().normalize(),
  };
}

/** Unlit, and drawn on top of the surface that it lies on. */
export function decalMaterial(colour: Vec4): NodeMaterial {
  return Object.assign(new NodeMaterial(), {
    colorNode: colour,
    transparent: true,
    depthWrite: false,
    polygonOffset: true,
    polygonOffsetFactor: -1,
    polygonOffsetUnits: -2,
  });
}

export function createMaterials(
  stage: Stage,
  rig: Rig,
  finishes: Readonly<Record<SolidSubstance, Finish>>,
): Record<Substance, NodeMaterial> {
  const { sky, seconds, night } = stage.atmosphere;
  const { spot, pose, position, normal } = vertexNodes(rig);
  const power = pose.power.toVarying();
  const moved = (material: NodeMaterial, by?: Vec3): NodeMaterial =>
    Object.assign(material, { positionNode: by ? position.add(by) : position });
  // When the sun is low or gone, a course is as if under soft lamps, from above and to one side.
  const dusk = night.max(smoothstep(0.35, 0.55, sky.sunDirection.y).oneMinus().mul(0.8));

  const lit = (name: SolidSubstance, surface: Surface, by?: Vec3): NodeMaterial => {
    const bumped = normal.add(surface.bump.mul(finishes[name].normal));
    const lamplight = dusk.mul(
      bumped
        .dot(vec3(0.11, 0.09, 0.07))
        .add(0.15)
        .max(0),
    );
    const glow = OUTDOORS.includes(name) ? surface.glow : lamplight.add(surface.glow ?? 0);
    return moved(surfaceMaterial({ ...surface, glow }, finishes[name], { normal }), by);
  };
  const pool = { sky, finish: finishes.water, colour: spot.colour, reflections: stage.reflections };
  return {
    felt: lit('felt', felt(spot, sky.sunDirection)),
    rough: lit('rough', rough(spot)),
    sand: lit('sand', sand(spot)),
    ice: lit('ice', ice(spot)),
    water: moved(waterMaterial({ ...pool, at: spot.position.xz })),
    wood: lit('wood', wood(spot)),
    paint: lit('paint', paint(spot, power, seconds)),
    stone: lit('stone', stone(spot)),
    glass: lit('glass', glass(spot, normal)),
    land: lit('land', land(spot, sky.aurora)),
    foliage: lit('foliage', foliage(spot, night.oneMinus()), sway(position, spot.trait.x, seconds)),
    cloth: lit('cloth', cloth(spot, seconds), pose.turn(flutter(spot, seconds))),
    foam: moved(decalMaterial(shoreFoam(spot.colour, spot.trait.x, positionWorld.xz, sky))),
    wash: moved(
      decalMaterial(vec4(spot.colour, smoothstep(0, 2, spot.trait.x).mul(2).mul(spot.trait.y).mul(power))),
    ),
  };
}
