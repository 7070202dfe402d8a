// three.js's physical material, on the vertices of one of the games' own, and lit by the games' sun and sky.
import {
  alphaT,
  anisotropy,
  anisotropyB,
  anisotropyT,
  cameraViewMatrix,
  Fn,
  float,
  lights,
  mix,
  positionGeometry,
  property,
  roughness,
  vec3,
} from 'three/tsl';
import {
  type LightingNode,
  MeshPhysicalNodeMaterial,
  type NodeBuilder,
  type NodeMaterial,
  PhysicalLightingModel,
} from 'three/webgpu';
import { seenThrough } from '#shaders/finish/backdrop.ts';
import { type BoxMap, boxMap } from '#shaders/finish/box-map.ts';
import { FinishLighting, type Surroundings } from '#shaders/finish/lighting.ts';
import { noise } from '#shaders/noise.ts';
import type { FloatNode, Vec3Node, Vec4Node } from '#shaders/types.ts';
import type { Feature, SurfaceLook } from './look.ts';
import type { MapSlot } from './maps.ts';
import { type Shading, shadingOf } from './shading.ts';
import { factsOf, maskedPosition } from './variants.ts';

const CLEARCOAT_ROUGHNESS = 0.03;
const SHEEN_ROUGHNESS = 0.45;
/** An iridescent film, such as oil: its refractive index, and its least and most thickness in nanometres. */
const FILM = { index: 1.8, thin: 250, thick: 650 };
/** How deep light goes into a see-through surface, as a share of its span. */
const THICKNESS = 0.04;

/** They are worked out once, before three.js asks for them in several of its steps. */
const bumpedNormal = property('vec3', 'bumpedNormal');
const coatNormal = property('vec3', 'coatNormal');

function inView(direction: Vec3Node): Vec3Node {
  return direction.transformDirection(cameraViewMatrix);
}

export class FinishMaterial extends MeshPhysicalNodeMaterial {
  readonly shading: Shading;
  readonly #look: SurfaceLook;
  readonly #features: ReadonlySet<Feature>;
  readonly #box: BoxMap;
  /** From 0 where the clearcoat follows the bumps to 1 where it lies level. */
  readonly #level: FloatNode;
  readonly #lighting: FinishLighting;

  /** It draws only the source's surface of this number. */
  constructor(source: NodeMaterial, number: number, look: SurfaceLook, surroundings: Surroundings) {
    super();
    const facts = factsOf(source)!;
    const own = shadingOf(source);
    const { finish, layers } = look;
    const features = new Set(look.features);
    const smoothNormal = own.smoothNormal.normalize().toVar();
    const box = boxMap((facts.patternAt ?? positionGeometry).toVarying(), smoothNormal, look.repeats);
    const read = (slot: MapSlot): Vec4Node | undefined =>
      features.has(slot) ? box.read(look.maps[slot]!) : undefined;
    const [colourMap, normalMap, roughnessMap] = [read('colour'), read('normal'), read('roughness')];
    const colour = colourMap ? colourMap.rgb.mul(look.tint).toVar() : own.colour;
    const ownEmissive = colourMap ? undefined : own.emissive;
    this.shading = {
      colour,
      smoothNormal: own.smoothNormal,
      bump: normalMap ? box.bump(normalMap.rgb).mul(finish.normal) : own.bump,
      roughness: roughnessMap ? roughnessMap.g.mul(finish.roughness) : own.roughness,
      metalness: colourMap ? finish.metalness : own.metalness,
    };
    this.#look = look;
    this.#features = features;
    this.#box = box;
    this.#level = normalMap?.a ?? float(1);
    this.#lighting = new FinishLighting(surroundings, {
      smoothNormal: own.smoothNormal,
      mirroringNormal: features.has('mirrors')
        ? features.has('clearcoat')
          ? coatNormal
          : bumpedNormal
        : undefined,
      // The source's own emission includes its fill light.
      fill: ownEmissive ? undefined : facts.fill,
      adjustShadow: source.receivedShadowNode as ((share: FloatNode) => FloatNode) | null,
    });

    this.userData.surfaces = facts;
    this.side = source.side;
    this.positionNode = source.positionNode;
    this.vertexNode = maskedPosition(facts, float(2 ** number));
    this.lightsNode = lights([]);
    this.colorNode = colour;
    this.normalNode = inView(bumpedNormal);
    this.roughnessNode = this.shading.roughness;
    this.metalnessNode = this.shading.metalness;
    this.emissiveNode = ownEmissive ?? colour.mul(finish.emission);
    if (features.has('clearcoat')) {
      this.clearcoatNode = layers.clearcoat.mul(roughnessMap?.a ?? 1);
      this.clearcoatRoughnessNode = float(CLEARCOAT_ROUGHNESS);
      this.clearcoatNormalNode = inView(coatNormal);
    }
    if (features.has('sheen')) {
      this.sheenNode = mix(colour.sqrt(), vec3(1), 0.2).mul(layers.sheen);
      this.sheenRoughnessNode = float(SHEEN_ROUGHNESS);
    }
    if (features.has('iridescence')) {
      this.iridescenceNode = layers.iridescence;
      this.iridescenceIORNode = float(FILM.index);
      this.iridescenceThicknessNode = mix(FILM.thin, FILM.thick, noise(box.at.mul(0.5)).x);
    }
    if (features.has('transmission')) {
      const thickness = THICKNESS * finish.set.span;
      const through = Fn(() => seenThrough(surroundings.backdrop, bumpedNormal, roughness, thickness))();
      this.backdropNode = through.mul(colour).mul(this.shading.metalness.oneMinus());
      this.backdropAlphaNode = layers.transmission;
    }
  }

  override setupVariants(builder: NodeBuilder): void {
    const smooth = this.shading.smoothNormal.normalize().toVar();
    bumpedNormal.assign(smooth.add(this.shading.bump).normalize());
    coatNormal.assign(mix(bumpedNormal, smooth, this.#level).normalize());
    super.setupVariants(builder);
    if (!this.#features.has('anisotropy')) return;
    // three.js would take the grain's direction from UVs, which most of these models lack.
    const across = bumpedNormal.cross(this.#box.right).normalize().toVar();
    anisotropy.assign(this.#look.layers.anisotropy);
    alphaT.assign(mix(roughness.pow2(), 1, anisotropy.pow2()));
    anisotropyT.assign(inView(across));
    anisotropyB.assign(inView(bumpedNormal.cross(across)));
  }

  override setupLightingModel(): PhysicalLightingModel {
    const { useClearcoat, useSheen, useIridescence } = this;
    return new PhysicalLightingModel(
      useClearcoat,
      useSheen,
      useIridescence,
      this.#features.has('anisotropy'),
    );
  }

  override setupMaterialLightings(): LightingNode[] {
    return [this.#lighting];
  }
}
