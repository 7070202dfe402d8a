import { mix, smoothstep, step, vec2, vec3 } from 'three/tsl';
import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec2Node, Vec3Node } from '#shaders/types.ts';
import { stripe } from './stripe.ts';

interface FacadeNodes {
  readonly wall: Vec3Node;
  /** Counts bays across and storeys up: each whole cell is one window. */
  readonly cell: Vec2Node;
  /** Half the window's width and height, as shares of its cell. */
  readonly opening: Vec2Node;
  /** Metres above the street. */
  readonly height: FloatNode;
  readonly night: FloatNode;
}

const FRAME = 0.05;

/** A wall of framed windows. Each has its own blind, its own slant of glass, and its own lamp by night. */
export function facade({ wall, cell, opening, height, night }: FacadeNodes): Surface {
  const pixel = cell.fwidth().toVar();
  const within = (half: Vec2Node): FloatNode =>
    stripe(cell.x, half.x, pixel.x).mul(stripe(cell.y, half.y, pixel.y));
  const pane = within(opening).toVar();
  const framed = within(opening.add(vec2(FRAME, FRAME)));
  const sharp = pixel.x.max(pixel.y).mul(-1.6).add(1.3).saturate().toVar();
  const seeds = vec2(cell.floor().dot(vec2(0.7549, 0.5698)), cell.floor().dot(vec2(0.3183, 0.4142)))
    .fract()
    .toVar();
  const random = mix(vec2(0.5), seeds.mul(seeds.yx.mul(37).add(11)).fract(), sharp).toVar();
  const up = cell.y.fract().sub(0.5).div(opening.y.max(0.01)).toVar();
  const curtainWall = smoothstep(0.38, 0.42, opening.x.min(opening.y)).toVar();

  const blind = step(random.x.mul(3).sub(0.1), up).mul(curtainWall.oneMinus()).mul(sharp).toVar();
  const recess = smoothstep(0.62, 0.8, up).mul(sharp).mul(curtainWall.oneMinus()).mul(-0.55).add(1);
  const room = mix(vec3(0.04, 0.1, 0.2), vec3(0.2, 0.42, 0.62), random.y.mul(0.6).sub(up.mul(0.2)).add(0.2));
  const tinted = wall.mul(random.y.mul(0.3).add(0.55));
  const glass = mix(mix(room, tinted, curtainWall), vec3(0.85, 0.72, 0.5), blind).mul(recess);
  const street = smoothstep(-6, 10, height).mul(0.3).add(0.7);
  const lit = mix(0.3, step(0.62, random.y), sharp).mul(night).mul(pane);
  return {
    colour: mix(mix(wall, vec3(0.92, 0.88, 0.8), framed), glass, pane).mul(street),
    gloss: pane.mul(blind.oneMinus()),
    bump: vec3(random.x.sub(0.5), random.y.add(up.mul(0.25)), random.y.sub(0.5)).mul(pane.mul(0.1)),
    emissive: vec3(1.7, 1.05, 0.38).mul(lit),
  };
}
