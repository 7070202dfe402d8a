import {
  attribute,
  Fn,
  float,
  mix,
  positionGeometry,
  positionWorld,
  renderGroup,
  smoothstep,
  uniform,
  uv,
  vec2,
  vec3,
  vec4,
} from 'three/tsl';
import { Color, type Node, type NodeMaterial, Vector2 } from 'three/webgpu';
import type { Atmosphere } from '#platform/render/atmosphere.ts';
import { Finish, type FinishSet } from '#platform/tunables/finish.ts';
import type { TunableRegistry } from '#platform/tunables/tunables.ts';
import { readChannels } from '#shaders/channels.ts';
import { eyeRay } from '#shaders/eye.ts';
import { enamel } from '#shaders/flyer/enamel.ts';
import { facade } from '#shaders/flyer/facade.ts';
import { flappedPosition } from '#shaders/flyer/flap.ts';
import { corridorGround } from '#shaders/flyer/ground.ts';
import { scenerySurface } from '#shaders/flyer/scenery.ts';
import { sea } from '#shaders/flyer/sea.ts';
import { strata } from '#shaders/flyer/strata.ts';
import { readInstance } from '#shaders/instance.ts';
import type { LitMaterial } from '#shaders/lit-material.ts';
import { lightByVertex, plainLight, type SceneryLight } from '#shaders/plain-light.ts';
import { describeSurfaces, type Surface, surfaceMaterial } from '#shaders/surface.ts';
import type { FinishNodes, FloatNode, SurfaceFacts, Vec3Node } from '#shaders/types.ts';
import { GROUND_CHANNELS, OBJECT_CHANNELS, SCENERY_CHANNELS } from './channels.ts';
import { FLYER_FINISHES } from './tunables.ts';
import { MarkMaterial } from './unlit.ts';

function selectFinish(condition: Node<'bool'>, chosen: FinishNodes, other: FinishNodes): FinishNodes {
  const share = float(condition);
  return {
    colour: mix(other.colour, chosen.colour, share),
    roughness: mix(other.roughness, chosen.roughness, share),
    metalness: mix(other.metalness, chosen.metalness, share),
    normal: mix(other.normal, chosen.normal, share),
    emission: mix(other.emission, chosen.emission, share),
  };
}

/** Spares each pixel the reading of every finish that was chosen among. */
function byVertex({ colour, roughness, metalness, normal, emission }: FinishNodes): FinishNodes {
  const { x, y, z, w } = vec4(roughness, metalness, normal, emission).toVarying();
  return { colour: colour.toVarying(), roughness: x, metalness: y, normal: z, emission: w };
}

/** The materials of the scenery and of everything instanced. channels.ts says what their models give them. */
export class FlyerMaterials {
  /** Metres from the camera to which the shadow map reaches. */
  readonly shadowReach = uniform(200).setGroup(renderGroup);
  /** Fill light, which keeps the shade from going muddy. `bounce` is tinted by each surface, and `veil` is not. */
  readonly bounce = new Color();
  readonly veil = new Color();
  /** Where the scene's origin lies on the sea. */
  readonly seaOrigin = uniform(new Vector2()).setGroup(renderGroup);
  readonly props: NodeMaterial;
  readonly ground: NodeMaterial;
  readonly halos: NodeMaterial;
  readonly sea: NodeMaterial;
  /** For every lit `InstancedModel`: rings, pickups, hazards, and Sortie's enemies and loot. */
  readonly objects: NodeMaterial;
  /** Near the shadow map's edge, shadows fade into an estimate from height, so that the edge is never seen. */
  readonly #light: SceneryLight = {
    bounce: uniform(this.bounce).setGroup(renderGroup) as unknown as Vec3Node,
    veil: uniform(this.veil).setGroup(renderGroup) as unknown as Vec3Node,
    beyond: smoothstep(0.6, 1, eyeRay.length().div(this.shadowReach)),
    guess: smoothstep(-25, 30, positionWorld.y.toVarying()),
  };
  readonly #board: TunableRegistry;
  readonly #finishes: Finish[] = [];

  constructor(board: TunableRegistry, { night, seconds }: Pick<Atmosphere, 'night' | 'seconds'>) {
    this.#board = board;
    const colour = attribute<'vec3'>('color');
    const markings = readChannels(GROUND_CHANNELS);
    this.props = this.#propMaterial(colour, night);
    const ground = corridorGround({ soil: colour, at: uv(), ...markings });
    const land = this.#finish(FLYER_FINISHES.land);
    this.ground = Object.assign(this.#lit(ground, land, { patternAt: vec3(uv().x, 0, uv().y.negate()) }), {
      plainNode: plainLight(ground, land, this.#light),
    });
    this.halos = new MarkMaterial('halo', night);
    const onSea = positionWorld.xz.add(this.seaOrigin);
    this.sea = this.#lit(sea(onSea, seconds), this.#finish(FLYER_FINISHES.sea), {
      patternAt: vec3(onSea.x, 0, onSea.y),
    });
    this.objects = this.#objectMaterial(colour, night, seconds);
  }

  dispose(): void {
    for (const owned of [...this.#finishes, this.props, this.ground, this.halos, this.sea, this.objects])
      owned.dispose();
  }

  #propMaterial(colour: Vec3Node, night: FloatNode): NodeMaterial {
    const { glow, nightGlow, windowWidth, windowHeight, rock } = readChannels(SCENERY_CHANNELS);
    const shine = glow.add(nightGlow.mul(night));
    const opening = vec2(windowWidth, windowHeight).mul(0.5);
    const height = positionGeometry.y.toVarying();
    // All that a pixel needs of the five channels, in one varying.
    const face = vec4(opening, rock, shine).toVarying();
    const surface = (paint: () => Surface): Surface =>
      scenerySurface({
        glazed: face.x.greaterThan(0),
        rocky: face.z.greaterThan(0),
        facade: () => facade({ wall: colour, cell: uv(), opening: face.xy, height, night }),
        rock: () => strata(colour, positionGeometry, shine),
        paint,
      });
    const paint = this.#finish(FLYER_FINISHES.paint);
    const stone = this.#finish(FLYER_FINISHES.rock);
    const walls = this.#finish(FLYER_FINISHES.facade);
    const [rocky, glazed] = [rock.greaterThan(0), windowWidth.greaterThan(0)];
    const finish = selectFinish(glazed, walls, selectFinish(rocky, stone, paint));
    const facts = { finishes: [paint, stone, walls], number: float(rocky).max(float(glazed).mul(2)) };
    const dented = surface(() => enamel(colour, positionGeometry, face.w));
    const smooth = surface(() => ({ colour, bump: vec3(0), emissive: colour.mul(face.w) }));
    return Object.assign(this.#lit(dented, byVertex(finish), facts), {
      plainNode: plainLight(smooth, finish, this.#light),
    });
  }

  #objectMaterial(colour: Vec3Node, night: FloatNode, seconds: FloatNode): NodeMaterial {
    const { glow, nightGlow, tint, flap } = readChannels(OBJECT_CHANNELS);
    const copy = readInstance();
    const tinted = colour.mul(mix(vec3(1), copy.tint, tint)).toVarying();
    const shine = glow.add(nightGlow.mul(night)).add(copy.glow).toVarying();
    const material = this.#lit(enamel(tinted, positionGeometry, shine), this.#finish(FLYER_FINISHES.rings));
    material.positionNode = copy.place(flappedPosition(flap, seconds, copy.phase));
    lightByVertex(material);
    return material;
  }

  #finish(set: FinishSet): Finish {
    const finish = new Finish(this.#board, set);
    this.#finishes.push(finish);
    return finish;
  }

  #lit(surface: Surface, finish: FinishNodes, facts: Partial<SurfaceFacts> = {}): LitMaterial {
    const { bounce, veil, beyond, guess } = this.#light;
    const colour = surface.colour.toVar();
    const emissive = colour
      .mul(bounce)
      .add(veil)
      .add(surface.emissive ?? 0);
    const material = surfaceMaterial({ ...surface, colour, emissive }, finish);
    Object.assign(material, {
      receivedShadowNode: Fn(([shadow]: [FloatNode]) => mix(shadow, guess, beyond)),
    });
    return describeSurfaces(material, { finishes: [finish], fill: bounce, ...facts });
  }
}
