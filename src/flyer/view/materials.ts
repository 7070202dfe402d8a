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
import { corridorGround } from '#shaders/flyer/ground.ts';
import { chosenSurface } from '#shaders/flyer/scenery.ts';
import { glinting, sea } from '#shaders/flyer/sea.ts';
import { strata } from '#shaders/flyer/strata.ts';
import type { LitMaterial } from '#shaders/lit-material.ts';
import { lightByVertex, plainLight, type SceneryLight } from '#shaders/plain-light.ts';
import { filledMaterial, type Surface } from '#shaders/surface.ts';
import type { FinishNodes, FloatNode, SurfaceFacts, Vec3Node } from '#shaders/types.ts';
import { GROUND_CHANNELS, SCENERY_CHANNELS } from './channels.ts';
import { objectMaterial } from './object-material.ts';
import { FLYER_FINISHES } from './tunables.ts';
import { MarkMaterial } from './unlit.ts';

/** A smoother sea's glints would be finer than a pixel. */
const MIN_SEA_ROUGHNESS = 0.1;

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
  /** For the sea too. */
  readonly ground: NodeMaterial;
  readonly halos: NodeMaterial;
  /** For every lit `InstancedModel`: rings, pickups, hazards, and Sortie's enemies and loot. */
  readonly objects: LitMaterial;
  /** Near the shadow map's edge, shadows fade into an estimate from height, so that the edge is never seen. */
  readonly #light: SceneryLight = {
    bounce: uniform(this.bounce).setGroup(renderGroup) as unknown as Vec3Node,
    veil: uniform(this.veil).setGroup(renderGroup) as unknown as Vec3Node,
    beyond: smoothstep(0.6, 1, eyeRay.length().div(this.shadowReach)),
    guess: smoothstep(-25, 30, positionWorld.y.toVarying()),
  };
  readonly #board: TunableRegistry;
  readonly #finishes: Finish[] = [];

  constructor(
    board: TunableRegistry,
    { night, seconds, sky }: Pick<Atmosphere, 'night' | 'seconds' | 'sky'>,
  ) {
    this.#board = board;
    const colour = attribute<'vec3'>('color');
    this.props = this.#propMaterial(colour, night);
    this.ground = this.#groundMaterial(colour, seconds, sky.sunDirection);
    this.halos = new MarkMaterial('halo', night);
    const { bounce, veil } = this;
    this.objects = objectMaterial(this.#finish(FLYER_FINISHES.rings), { bounce, veil, night, seconds });
    lightByVertex(this.objects);
  }

  dispose(): void {
    for (const owned of [...this.#finishes, this.props, this.ground, this.halos, this.objects])
      owned.dispose();
  }

  #propMaterial(colour: Vec3Node, night: FloatNode): NodeMaterial {
    const { glow, nightGlow, windowWidth, windowHeight, rock } = readChannels(SCENERY_CHANNELS);
    const shine = glow.add(nightGlow.mul(night));
    const opening = vec2(windowWidth, windowHeight).mul(0.5);
    const height = positionGeometry.y.toVarying();
    // All that a pixel needs of the five channels, in one varying.
    const face = vec4(opening, rock, shine).toVarying();
    const surface = (paint: () => Surface): Surface => ({
      ...chosenSurface(
        [
          [
            face.x.greaterThan(0),
            () => facade({ wall: colour, cell: uv(), opening: face.xy, height, night }),
          ],
          [face.z.greaterThan(0), () => strata(colour, positionGeometry, shine)],
        ],
        paint,
      ),
      glint: undefined,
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

  #groundMaterial(soil: Vec3Node, seconds: FloatNode, toSun: Vec3Node): NodeMaterial {
    const { sea: onSea, ...markings } = readChannels(GROUND_CHANNELS);
    const [land, water] = [this.#finish(FLYER_FINISHES.land), this.#finish(FLYER_FINISHES.sea)];
    const wet = onSea.greaterThan(0);
    const place = mix(uv(), positionWorld.xz.add(this.seaOrigin), onSea);
    const at = place.toVarying();
    const surface = (waves: () => Surface): Surface => ({
      ...chosenSurface([[wet, waves]], () => corridorGround({ soil, at, ...markings })),
      gloss: undefined,
    });
    const finish = selectFinish(wet, water, land);
    const patternAt = vec3(place.x, 0, place.y.mul(mix(-1, 1, onSea)));
    const facts = { finishes: [land, water], number: onSea, patternAt };
    const full = surface(() => sea(at, seconds));
    const plain = surface(() => glinting(sea(at, seconds), toSun, water.roughness.max(MIN_SEA_ROUGHNESS)));
    // The waves have a highlight of their own, so the one by vertex is made faint.
    const matt = { ...finish, roughness: mix(land.roughness, 1, onSea) };
    return Object.assign(this.#lit(full, byVertex(finish), facts), {
      plainNode: plainLight(plain, matt, this.#light),
    });
  }

  #finish(set: FinishSet): Finish {
    const finish = new Finish(this.#board, set);
    this.#finishes.push(finish);
    return finish;
  }

  #lit(surface: Surface, finish: FinishNodes, facts: Partial<SurfaceFacts> = {}): LitMaterial {
    const { beyond, guess } = this.#light;
    const material = filledMaterial(surface, finish, this.#light, facts);
    Object.assign(material, {
      receivedShadowNode: Fn(([shadow]: [FloatNode]) => mix(shadow, guess, beyond)),
    });
    return material;
  }
}
