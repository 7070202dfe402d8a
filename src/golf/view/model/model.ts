import { Group, type Material, type Mesh } from 'three/webgpu';
import { disposeTree } from '#platform/render/dispose.ts';
import { SHADOW_LAYER } from '#platform/render/layers.ts';
import { ClusterMesh } from './cluster-mesh.ts';
import { ClusterCuller, isDistant, mayBeDistant } from './culler.ts';
import { BackFaceCuller } from './facing.ts';
import type { FrameState } from './frame-state.ts';
import { GolfModelBuilder } from './model-builder.ts';
import { indexCountOf, type MergedCluster, type ModelData, mergeModels } from './model-data.ts';
import type { JointRun, Rig } from './rig.ts';
import { GOLF_MATERIALS, type GolfMaterial, isSolid, MODEL_SURFACES, type ModelSurface } from './surfaces.ts';
import type { Viewpoint } from './viewpoint.ts';

/** The water mirrors what is in this layer, and nothing else. */
export const MIRROR_LAYER = 2;

/** Solids are drawn in this order, so that near ones hide far ones. What is see-through goes the other way. */
export const DRAW_ORDER = { balls: -4, course: -3, groundCover: -2, scenery: -1, sea: 0 };

/** Whatever stands on a floor or on the land hides part of it, and so is drawn first. */
const LYING_FLAT: readonly string[] = ['felt', 'hazards', 'land', 'water'];

export function placeInOrder(mesh: Mesh, material: GolfMaterial | 'distant', order: number): void {
  mesh.name = material;
  mesh.receiveShadow = true;
  mesh.renderOrder =
    material === 'decal' ? DRAW_ORDER.balls - order : order + (LYING_FLAT.includes(material) ? 0.5 : 0);
}

export interface ModelResources {
  readonly rig: Rig;
  /** What has no material here is left out. */
  readonly materials: Readonly<Partial<Record<GolfMaterial | 'distant', Material>>>;
}

/** What is seen directly, and in the water if that mirrors the scene. */
export interface Viewpoints {
  readonly direct: Viewpoint;
  readonly mirrored: Viewpoint | undefined;
}

export interface SceneModel {
  readonly group: Group;
  readonly surfaces: ReadonlySet<ModelSurface>;
  animate(frame: FrameState): void;
  /** Call it after `animate`. Until it is first called, all is drawn. */
  cull(views: Viewpoints): void;
  dispose(): void;
}

export function surfacesOf(models: readonly ModelData[]): Set<ModelSurface> {
  return new Set(models.flatMap(({ parts }) => parts.map(({ surface }) => surface)));
}

/** Any number of models, merged into one draw call for each material and pass. */
export class GolfModel implements SceneModel {
  readonly group = new Group();
  readonly surfaces: ReadonlySet<ModelSurface>;
  readonly #rig: Rig;
  readonly #run: JointRun;
  readonly #direct = new Map<GolfMaterial | 'distant', ClusterMesh>();
  readonly #cullers: Readonly<Record<keyof Viewpoints, ClusterCuller>>;
  readonly #mirrored: ClusterMesh | undefined;
  readonly #stillCasters: Mesh | undefined;
  readonly #moving: readonly MergedCluster[];
  #restingSize = 0;

  /** With `cullsBackFaces` it draws fewer triangles, and takes longer over each list of them. */
  constructor(
    { rig, materials }: ModelResources,
    models: readonly ModelData[],
    order: number,
    { cullsBackFaces = false } = {},
  ) {
    this.surfaces = surfacesOf(models);
    this.#rig = rig;
    this.#run = rig.claim(models.flatMap(({ joints }) => joints));
    const { geometry, clusters } = mergeModels(models);
    const add = (
      name: GolfMaterial | 'distant',
      chosen: MergedCluster[],
      layer = 0,
    ): ClusterMesh | undefined => {
      const material = materials[name];
      if (!material || chosen.length === 0) return undefined;
      const added = new ClusterMesh({ geometry, clusters: chosen }, material, this.#run.first);
      placeInOrder(added.mesh, name, order);
      added.mesh.layers.set(layer);
      added.mesh.castShadow = layer === SHADOW_LAYER;
      added.mesh.receiveShadow = layer !== MIRROR_LAYER;
      if (layer === 0) this.#direct.set(name, added);
      this.group.add(added.mesh);
      return added;
    };
    const casters = (still: boolean): MergedCluster[] =>
      clusters.filter((cluster) => cluster.part.castsShadow && this.#isStill(cluster) === still);
    const mirrorable = clusters.filter(({ part }) => isSolid(part.surface));
    for (const name of GOLF_MATERIALS)
      add(
        name,
        clusters.filter(({ material }) => material === name),
      );
    const distant = add('distant', clusters.filter(mayBeDistant));
    if (distant) distant.mesh.visible = false;
    this.#mirrored = add('distant', mirrorable, MIRROR_LAYER);
    this.#stillCasters = add('props', casters(true), SHADOW_LAYER)?.mesh;
    add('props', casters(false), SHADOW_LAYER);
    const backFaces = cullsBackFaces
      ? new BackFaceCuller(geometry.attributes.position!.array, indexCountOf(clusters) / 3)
      : undefined;
    this.#cullers = {
      direct: new ClusterCuller(clusters, backFaces),
      mirrored: new ClusterCuller(mirrorable),
    };
    this.#moving = clusters.filter(({ joint }) => joint > 0);
    this.#followJoints();
  }

  animate(frame: FrameState): void {
    this.#rig.pose(this.#run, frame);
    this.#followJoints();
  }

  cull({ direct, mirrored }: Viewpoints): void {
    const inWater = mirrored && this.#cullers.mirrored.relist(mirrored);
    if (inWater) this.#mirrored?.list(inWater);
    const seen = this.#cullers.direct.relist(direct);
    if (!seen) return;
    const names = seen.map((cluster) => (isDistant(cluster, direct) ? 'distant' : cluster.material));
    for (const [name, mesh] of this.#direct) {
      const own = seen.filter((_, i) => names[i] === name);
      mesh.list(name === 'decal' ? own.reverse() : own);
    }
  }

  dispose(): void {
    disposeTree(this.group);
    this.#rig.release(this.#run);
  }

  #isStill({ joint }: MergedCluster): boolean {
    return joint === 0 || this.#run.parts[joint - 1]!.seldom;
  }

  #followJoints(): void {
    let restingSize = 0;
    for (const cluster of this.#moving) {
      const { placed, bounds, joint } = cluster;
      const { position, quaternion, scale } = this.#rig.poseOf(this.#run.first + joint - 1);
      placed.center.copy(bounds.center).multiply(scale).applyQuaternion(quaternion).add(position);
      placed.radius = bounds.radius * Math.max(Math.abs(scale.x), Math.abs(scale.y), Math.abs(scale.z));
      if (this.#isStill(cluster)) restingSize += Math.round(1000 * placed.radius);
    }
    // While a tree shrinks out of the way or grows back, the shadows cannot be kept from one frame to the next.
    if (this.#stillCasters) this.#stillCasters.userData.stillShadow = restingSize === this.#restingSize;
    this.#restingSize = restingSize;
  }
}

/** three.js drops a shader with the last mesh that drew it. This hidden speck of each material keeps them all. */
export function speckOf(resources: ModelResources, castsShadows: boolean): GolfModel {
  const builder = new GolfModelBuilder();
  for (const surface of MODEL_SURFACES) builder[surface].cuboid([1e-4, 1e-4, 1e-4]);
  const speck = new GolfModel(resources, [builder.build(castsShadows)], DRAW_ORDER.course);
  speck.group.visible = false;
  return speck;
}
