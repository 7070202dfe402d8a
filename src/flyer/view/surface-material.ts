import { cameraViewMatrix, mix, normalViewGeometry, vec4 } from 'three/tsl';
import { MeshStandardNodeMaterial } from 'three/webgpu';
import type { Surface } from '#shaders/flyer/surface.ts';
import type { FinishNodes } from '#shaders/types.ts';

const GLASS = { roughness: 0.14, metalness: 0.35 };

/** A lit material from a pattern and its five dials. */
export function surfaceMaterial(surface: Surface, finish: FinishNodes): MeshStandardNodeMaterial {
  const { tilt, gloss, glow } = surface;
  const material = new MeshStandardNodeMaterial();
  const colour = surface.colour.mul(finish.colour).toVar();
  const emission = colour.mul(finish.emission);
  material.colorNode = colour;
  material.roughnessNode = gloss ? mix(finish.roughness, GLASS.roughness, gloss) : finish.roughness;
  material.metalnessNode = gloss ? finish.metalness.max(gloss.mul(GLASS.metalness)) : finish.metalness;
  material.normalNode = normalViewGeometry
    .add(cameraViewMatrix.mul(vec4(tilt, 0)).xyz.mul(finish.normal))
    .normalize();
  material.emissiveNode = glow ? emission.add(glow) : emission;
  return material;
}
