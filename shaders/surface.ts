// The lit material of every model in both games. A pattern, such as felt or a facade, is a function that gives a
// `Surface`. Each material compiles only its own pattern and only the terms that the pattern gives.
import { mix } from 'three/tsl';
import type { Material } from 'three/webgpu';
import { LitMaterial } from './lit-material.ts';
import type { FinishNodes, FloatNode, SurfaceFacts, Vec2Node, Vec3Node } from './types.ts';

/** A point of a model, in the model's own frame, so that a pattern stays on a part that moves. */
export interface SurfacePoint {
  readonly position: Vec3Node;
  readonly normal: Vec3Node;
  readonly colour: Vec3Node;
  readonly uv: Vec2Node;
}

/** What a pattern says of one point, before the tunables of the material's finish are applied. */
export interface Surface {
  readonly colour: Vec3Node;
  /** Added to the normal, in the world's axes. */
  readonly bump: Vec3Node;
  /** A multiple of the finish's roughness. */
  readonly roughness?: FloatNode;
  /** The minimum metalness. */
  readonly metalness?: FloatNode;
  /** Blends roughness and metalness toward those of glass, from 0 to 1. */
  readonly gloss?: FloatNode;
  /** Only for `plainLight`, whose highlights are broad: the share of the sunlight that this very point mirrors. */
  readonly glint?: FloatNode;
  /** How much of its own colour it gives off. */
  readonly glow?: FloatNode;
  /** Light of any other colour that it gives off. */
  readonly emissive?: Vec3Node;
}

/** For a model that the vertex shader moves. */
export interface Deformation {
  readonly position?: Vec3Node;
  /** The smooth normal in the world's axes, if it is not the mesh's own. */
  readonly normal?: Vec3Node;
}

export const GLASS = { roughness: 0.14, metalness: 0.35 };

/** Lets the material lab pick and restyle what a material draws. */
export function describeSurfaces<Kind extends Material>(material: Kind, facts: SurfaceFacts): Kind {
  material.userData.surfaces = facts;
  return material;
}

export function surfaceMaterial(
  surface: Surface,
  finish: FinishNodes,
  { position, normal }: Deformation = {},
): LitMaterial {
  const { gloss, glow, emissive } = surface;
  const colour = surface.colour.mul(finish.colour).toVar();
  const bump = surface.bump.mul(finish.normal);
  const roughness = surface.roughness ? finish.roughness.mul(surface.roughness) : finish.roughness;
  const metalness = surface.metalness ? finish.metalness.max(surface.metalness) : finish.metalness;
  const emission = colour.mul(glow ? finish.emission.add(glow) : finish.emission);
  const material = new LitMaterial();
  material.positionNode = position ?? null;
  material.colorNode = colour;
  if (normal) material.smoothNormalNode = normal;
  material.bumpNode = bump;
  material.glassy = gloss !== undefined;
  material.roughnessNode = gloss ? mix(roughness, GLASS.roughness, gloss) : roughness;
  material.metalnessNode = gloss ? metalness.max(gloss.mul(GLASS.metalness)) : metalness;
  material.emissiveNode = emissive ? emission.add(emissive) : emission;
  return describeSurfaces(material, { finishes: [finish] });
}

/** It keeps the shade from going muddy. `bounce` is tinted by the surface, and `veil` is not. */
export interface FillLight {
  readonly bounce: Vec3Node;
  readonly veil: Vec3Node;
}

export function filledMaterial(
  surface: Surface,
  finish: FinishNodes,
  { bounce, veil }: FillLight,
  facts: Partial<SurfaceFacts> = {},
): LitMaterial {
  const colour = surface.colour.toVar();
  const emissive = colour
    .mul(bounce)
    .add(veil)
    .add(surface.emissive ?? 0);
  const material = surfaceMaterial({ ...surface, colour, emissive }, finish);
  return describeSurfaces(material, { finishes: [finish], fill: bounce, ...facts });
}
