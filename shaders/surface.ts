// The lit material of every model in both games. A pattern, such as felt or a facade, is a function that gives a
// `Surface`. Each material compiles only its own pattern and only the terms that the pattern gives.
import { cameraViewMatrix, mix, normalViewGeometry, transformNormalToView, vec4 } from 'three/tsl';
import { MeshStandardNodeMaterial } from 'three/webgpu';
import type { FinishNodes, FloatNode, Vec2Node, Vec3Node } from './types.ts';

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
  /** Added to the normal. */
  readonly bump: Vec3Node;
  /** A multiple of the finish's roughness. */
  readonly roughness?: FloatNode;
  /** The minimum metalness. */
  readonly metalness?: FloatNode;
  /** Blends roughness and metalness toward those of glass, from 0 to 1. */
  readonly gloss?: FloatNode;
  /** How much of its own colour it gives off. */
  readonly glow?: FloatNode;
  /** Light of any other colour that it gives off. */
  readonly emissive?: Vec3Node;
}

/** For a model that the vertex shader moves. */
export interface Deformation {
  readonly position?: Vec3Node;
  /** The smooth normal in the mesh's axes. With it, bumps are in those axes; without it, in the world's. */
  readonly normal?: Vec3Node;
}

const GLASS = { roughness: 0.14, metalness: 0.35 };

export function surfaceMaterial(
  surface: Surface,
  finish: FinishNodes,
  { position, normal }: Deformation = {},
): MeshStandardNodeMaterial {
  const { gloss, glow, emissive } = surface;
  const colour = surface.colour.mul(finish.colour).toVar();
  const bump = surface.bump.mul(finish.normal);
  const roughness = surface.roughness ? finish.roughness.mul(surface.roughness) : finish.roughness;
  const metalness = surface.metalness ? finish.metalness.max(surface.metalness) : finish.metalness;
  const emission = colour.mul(glow ? finish.emission.add(glow) : finish.emission);
  const material = new MeshStandardNodeMaterial();
  material.positionNode = position ?? null;
  material.colorNode = colour;
  material.normalNode = normal
    ? transformNormalToView(normal.add(bump)).normalize()
    : normalViewGeometry.add(cameraViewMatrix.mul(vec4(bump, 0)).xyz).normalize();
  material.roughnessNode = gloss ? mix(roughness, GLASS.roughness, gloss) : roughness;
  material.metalnessNode = gloss ? metalness.max(gloss.mul(GLASS.metalness)) : metalness;
  material.emissiveNode = emissive ? emission.add(emissive) : emission;
  return material;
}
