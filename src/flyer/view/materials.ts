import {
  attribute,
  cameraFar,
  Fn,
  float,
  mix,
  positionGeometry,
  positionView,
  positionWorld,
  renderGroup,
  smoothstep,
  uniform,
  vec3,
} from 'three/tsl';
import {
  AdditiveBlending,
  Color,
  type MeshStandardNodeMaterial,
  type Node,
  NodeMaterial,
  Vector2,
} from 'three/webgpu';
import type { DialBoard } from '#platform/dials/dials.ts';
import { Finish, type FinishSet } from '#platform/dials/finish.ts';
import type { Atmosphere } from '#platform/render/atmosphere.ts';
import { enamel } from '#shaders/flyer/enamel.ts';
import { facade } from '#shaders/flyer/facade.ts';
import { haloColour, haloVertex } from '#shaders/flyer/halo.ts';
import { herdPosition } from '#shaders/flyer/herd.ts';
import { land } from '#shaders/flyer/land.ts';
import { masonry } from '#shaders/flyer/masonry.ts';
import { sea } from '#shaders/flyer/sea.ts';
import { strata } from '#shaders/flyer/strata.ts';
import type { Surface } from '#shaders/flyer/surface.ts';
import type { FinishNodes, Float, Vec3 } from '#shaders/types.ts';
import { FINISHES } from './dials.ts';
import { surfaceMaterial } from './surface-material.ts';
import type { LayerName } from './world/layer.ts';

const WINGBEATS = 11;

function either(condition: Node<'bool'>, chosen: FinishNodes, other: FinishNodes): FinishNodes {
  const share = float(condition);
  return {
    colour: mix(other.colour, chosen.colour, share),
    roughness: mix(other.roughness, chosen.roughness, share),
    metalness: mix(other.metalness, chosen.metalness, share),
    normal: mix(other.normal, chosen.normal, share),
    emission: mix(other.emission, chosen.emission, share),
  };
}

/** Every material of the world. Each gives its own meaning to the four numbers of a vertex's `trait`. */
export class Materials {
  /** Metres from the camera to which the shadow map reaches. */
  readonly shadowReach = uniform(200).setGroup(renderGroup);
  /** Light that the walls throw on each other, and a veil of it in the air, which keeps the shade from going muddy. */
  readonly bounce = new Color();
  readonly veil = new Color();
  /** Where the scene's origin lies on the sea. */
  readonly seaOrigin = uniform(new Vector2()).setGroup(renderGroup);
  readonly layers: Readonly<Record<LayerName, NodeMaterial>>;
  readonly sea: NodeMaterial;
  /** Trait: glow, glow by night, share of the copy's tint, and metres of wingbeat. */
  readonly herd: NodeMaterial;
  readonly #board: DialBoard;
  readonly #finishes: Finish[] = [];

  constructor(board: DialBoard, { night, seconds }: Pick<Atmosphere, 'night' | 'seconds'>) {
    this.#board = board;
    const colour = attribute<'vec3'>('color');
    const trait = attribute<'vec4'>('traits');
    const shine = trait.x.add(trait.y.mul(night));
    const windows = { wall: colour, cell: trait.xy, opening: trait.zw, height: positionGeometry.y, night };
    const [glazed, rocky] = [trait.z.greaterThan(0), trait.w.greaterThan(0)];
    const [wall, stone, paint] = [FINISHES.facade, FINISHES.rock, FINISHES.paint].map((set) =>
      this.#finish(set),
    );
    this.layers = {
      solid: this.#lit(
        either(glazed, wall!, either(rocky, stone!, paint!)),
        masonry({
          glazed,
          rocky,
          facade: () => facade(windows),
          rock: () => strata(colour, positionGeometry, shine),
          paint: () => enamel(colour, positionGeometry, shine),
        }),
      ),
      land: this.#lit(
        this.#finish(FINISHES.land),
        land({ soil: colour, at: trait.xy, road: trait.z, lawn: trait.w }),
      ),
      halo: new NodeMaterial(),
    };
    const halo = { colour, corner: trait.xy, spread: trait.z, strength: trait.w.mul(night), far: cameraFar };
    Object.assign(this.layers.halo, {
      vertexNode: haloVertex(halo),
      fragmentNode: haloColour(halo),
      blending: AdditiveBlending,
      transparent: true,
      depthWrite: false,
      fog: false,
    });
    this.sea = this.#lit(this.#finish(FINISHES.sea), sea(positionWorld.xz.add(this.seaOrigin), seconds));

    const [place, tint] = [attribute<'vec4'>('place'), attribute<'vec4'>('tint')];
    const tinted = colour.mul(mix(vec3(1), tint.rgb, trait.z)).toVarying();
    this.herd = this.#lit(
      this.#finish(FINISHES.rings),
      enamel(tinted, positionGeometry, shine.add(tint.a).toVarying()),
    );
    this.herd.positionNode = herdPosition({
      place: place.xyz,
      turn: attribute<'vec4'>('turn'),
      size: attribute<'vec3'>('size'),
      lift: seconds.mul(WINGBEATS).add(place.w).sin().mul(trait.w),
    });
  }

  dispose(): void {
    for (const owned of [...this.#finishes, ...Object.values(this.layers), this.sea, this.herd])
      owned.dispose();
  }

  #finish(set: FinishSet): Finish {
    const finish = new Finish(this.#board, set);
    this.#finishes.push(finish);
    return finish;
  }

  #lit(finish: FinishNodes, surface: Surface): MeshStandardNodeMaterial {
    const [bounce, veil] = [this.bounce, this.veil].map(
      (light) => uniform(light).setGroup(renderGroup) as unknown as Vec3,
    );
    const colour = surface.colour.toVar();
    const glow = colour
      .mul(bounce!)
      .add(veil!)
      .add(surface.glow ?? 0);
    const material = surfaceMaterial({ ...surface, colour, glow }, finish);
    // Before the map ends, shadows give way to a guess by height, so that no edge sweeps through the world.
    const beyond = smoothstep(0.6, 1, positionView.length().div(this.shadowReach));
    const guess = smoothstep(-25, 30, positionWorld.y);
    Object.assign(material, { receivedShadowNode: Fn(([shadow]: [Float]) => mix(shadow, guess, beyond)) });
    return material;
  }
}
