// Reflection and refraction in screen space: both look the scene up in a first drawing of the same view.
import {
  Break,
  cameraProjectionMatrix,
  cameraViewMatrix,
  Fn,
  float,
  If,
  Loop,
  mix,
  positionView,
  refract,
  smoothstep,
  step,
  vec2,
  vec3,
  vec4,
} from 'three/tsl';
import { type NodeBuilder, type TextureNode, WebGLCoordinateSystem } from 'three/webgpu';
import type { FloatNode, Vec2Node, Vec3Node } from '#shaders/types.ts';

export interface BackdropNodes {
  readonly colour: TextureNode;
  readonly depth: TextureNode;
  /** The camera's near and far planes. */
  readonly planes: Vec2Node;
  /** How many mipmaps it has. It is 0 while there is no picture to read. */
  readonly levels: FloatNode;
}

/** A ray's first step is this share of its start's distance from the eye, and each goes `growth` times as far. */
const MARCH = { first: 0.012, growth: 1.19, steps: 42, halvings: 5 };
/** The share of that distance by which a ray starts above its surface, so that it does not strike it. */
const LIFT = 0.004;
const GLASS_INDEX = 1.5;

/** Where a point in the camera's axes lies in the backdrop. */
function placeOf(point: Vec3Node): Vec2Node {
  return Fn((builder: NodeBuilder) => {
    const clip = cameraProjectionMatrix.mul(vec4(point, 1)).toVar();
    const up = builder.renderer.coordinateSystem === WebGLCoordinateSystem ? 0.5 : -0.5;
    return clip.xy.div(clip.w).mul(vec2(0.5, up)).add(0.5);
  })();
}

/** The metres by which a point is farther from the eye than what the backdrop shows in its place. */
function depthBehind({ depth, planes }: BackdropNodes, point: Vec3Node, place: Vec2Node): FloatNode {
  const nearness = mix(planes.x.reciprocal(), planes.y.reciprocal(), depth.sample(place).x);
  return point.z.negate().sub(nearness.reciprocal());
}

function fromEdge(place: Vec2Node): FloatNode {
  const inside = place.min(place.oneMinus());
  return inside.x.min(inside.y);
}

/** The backdrop as a surface this rough shows it. */
export function blurredBackdrop(
  { colour, levels }: BackdropNodes,
  place: Vec2Node,
  roughness: FloatNode,
): Vec3Node {
  return colour.sample(place).level(roughness.sub(0.06).max(0).mul(levels).mul(1.2)).rgb;
}

/**
 * Follows the eye's ray as it bounces off this pixel. It gives the place in the backdrop that the ray strikes, and
 * how sure that is, from 0 to 1. Normals are in the world's axes.
 */
export function traceReflection(backdrop: BackdropNodes, normal: Vec3Node, smoothNormal: Vec3Node): Vec3Node {
  return Fn(() => {
    const distance = positionView.length().toVar();
    const way = positionView.div(distance).reflect(normal.transformDirection(cameraViewMatrix)).toVar();
    const start = positionView
      .add(smoothNormal.transformDirection(cameraViewMatrix).mul(distance.mul(LIFT)))
      .toVar();
    const [before, reach] = [float(0).toVar(), distance.mul(MARCH.first).toVar()];
    const struck = float(0).toVar();
    const found = vec3(0).toVar();
    If(backdrop.levels.greaterThan(0), () => {
      Loop(MARCH.steps, () => {
        const point = start.add(way.mul(reach)).toVar();
        const place = placeOf(point).toVar();
        If(fromEdge(place).lessThan(0).or(point.z.greaterThan(0)), () => {
          Break();
        });
        // Much farther behind, the ray has passed at the back of something.
        const behind = depthBehind(backdrop, point, place).toVar();
        If(behind.greaterThan(0).and(behind.lessThan(reach.sub(before).mul(2))), () => {
          struck.assign(1);
          Break();
        });
        before.assign(reach);
        reach.mulAssign(MARCH.growth);
      });
    });
    If(struck.greaterThan(0), () => {
      Loop(MARCH.halvings, () => {
        const middle = before.add(reach).mul(0.5).toVar();
        const point = start.add(way.mul(middle)).toVar();
        const inside = step(0, depthBehind(backdrop, point, placeOf(point))).toVar();
        reach.assign(mix(reach, middle, inside));
        before.assign(mix(middle, before, inside));
      });
      const place = placeOf(start.add(way.mul(reach))).toVar();
      found.assign(vec3(place, smoothstep(0, 0.06, fromEdge(place))));
    });
    return found;
  })();
}

/** What is seen through this pixel of a sheet of glass so many metres thick. */
export function seenThrough(
  backdrop: BackdropNodes,
  normal: Vec3Node,
  roughness: FloatNode,
  thickness: number,
): Vec3Node {
  const way = refract(positionView.normalize(), normal.transformDirection(cameraViewMatrix), 1 / GLASS_INDEX);
  const bent = placeOf(positionView.add(way.mul(thickness))).toVar();
  // What stands in front of the glass is not seen through it.
  const hidden = step(0, depthBehind(backdrop, positionView, bent));
  return blurredBackdrop(backdrop, mix(bent, placeOf(positionView), hidden), roughness);
}
