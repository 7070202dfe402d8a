import { cameraPosition, positionWorld, renderGroup, uniform, vec4 } from 'three/tsl';
import { Matrix4 } from 'three/webgpu';
import type { Vec3Node, Vec4Node } from './types.ts';

/** From the camera to the point that is being shaded, in the world's axes. Light, fog and patterns all share it. */
export const eyeRay: Vec3Node = positionWorld.sub(cameraPosition).toVarying('eyeRay');

const worldToClip = uniform(new Matrix4())
  .setGroup(renderGroup)
  .onRenderUpdate(({ camera }, { value }) =>
    value.multiplyMatrices(camera!.projectionMatrix, camera!.matrixWorldInverse),
  );

/** A vertex's place on the screen. The stock one multiplies two matrices together for every vertex. */
export const clipPosition: Vec4Node = worldToClip.mul(vec4(positionWorld, 1));
