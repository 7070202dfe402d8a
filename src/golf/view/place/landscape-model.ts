import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Group,
  MathUtils,
  Matrix4,
  type NodeMaterial,
  Vector3,
} from 'three/webgpu';
import { ClusterMesh } from '#golf/view/model/cluster-mesh.ts';
import { isDistant } from '#golf/view/model/culler.ts';
import { BackFaceCuller } from '#golf/view/model/facing.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { solidMaterial } from '#golf/view/model/materials.ts';
import { DRAW_ORDER, placeInOrder } from '#golf/view/model/model.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { type JointRun, movingPart } from '#golf/view/model/rig.ts';
import { GOLF_MATERIALS, type GolfMaterial, isSolid, type ModelSurface } from '#golf/view/model/surfaces.ts';
import { Viewpoint } from '#golf/view/model/viewpoint.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import { SHADOW_LAYER } from '#platform/render/layers.ts';
import type { QualityLevel } from '#platform/render/quality.ts';
import type { Assembly, PlaceCluster } from './assemble.ts';
import { type Candidate, candidateOf, withinBudget } from './budget.ts';
import { JointFrame, type PlacedPart } from './placed-part.ts';

/** These fill a place's picture and are matt, so they have short shaders of their own, with light worked out by vertex. */
type MattSurface = 'stone' | 'wood' | 'land';
/** What is distant, and also outside the shadow map, is `unshadowed`. It reads no texture at all. */
type PlaceMaterial = GolfMaterial | MattSurface | 'distant' | 'unshadowed';

/** Near things with a short shader go first and hide paving, and walls hide what is far off. */
const DRAWN_AS: Readonly<Partial<Record<PlaceMaterial, { like: GolfMaterial | 'distant'; later: number }>>> =
  {
    distant: { like: 'distant', later: -0.1 },
    stone: { like: 'props', later: 0.1 },
    unshadowed: { like: 'distant', later: 0.2 },
  };

function ownMaterialOf({ part, material }: PlaceCluster): PlaceMaterial {
  return part.surface === 'stone' ? 'stone' : material;
}

interface Budget {
  /** The most triangles in view and in the shadow map. */
  readonly seen: number;
  readonly casting: number;
  /** The radians by which a level may stray while those last. */
  readonly angle: number;
}

const BUDGETS: Readonly<Record<QualityLevel, Budget>> = {
  low: { seen: 50_000, casting: 14_000, angle: 0.0024 },
  medium: { seen: 70_000, casting: 36_000, angle: 0.0024 },
  high: { seen: 80_000, casting: 50_000, angle: 0.002 },
};
/** The hole in play may have this share of a budget besides. A heavier one leaves no less than the other share. */
const HOLE_SHARE = 0.45;
const LEAST_SHARE = 0.55;
/** A list also holds what is out of sight by this many radians and metres, and lasts until the view has used them. */
const SLACK = { angle: 0.08, metres: 0.4 };
/** Lists are also made again this often, for moving parts, which get these metres of slack. */
const RELIST_SECONDS = 0.5;
const MOVING_SLACK = 2;
/** A place fills more of the picture than an island does, so less of it is shaded by pixel. */
const MAX_SHARPNESS = 1.1;
/** Beyond this many metres even a floor is lit by vertex. */
const FLOOR_PATTERN_REACH = 12;
/** These have only a fine grain, which does not show beyond so many metres however broad their faces are. */
const GRAIN_REACH: Readonly<Partial<Record<ModelSurface, number>>> = {
  foliage: 2,
  paint: 2.5,
  stone: 3,
  wood: 3,
  land: 9,
};

const [corner, widened] = [new Vector3(), new Box3()];

/** Draws a landscape in one call for each material: only what is in view, and each piece only as finely as it shows. */
export class LandscapeModel {
  readonly group = new Group();
  readonly surfaces: ReadonlySet<ModelSurface>;
  readonly #resources: GolfResources;
  readonly #all: readonly PlaceCluster[];
  readonly #run: JointRun;
  readonly #parts: readonly PlacedPart[];
  readonly #matt: Readonly<Record<MattSurface, NodeMaterial>>;
  readonly #backFaces: BackFaceCuller;
  readonly #meshes = new Map<PlaceMaterial, ClusterMesh>();
  readonly #casters: Readonly<Record<'still' | 'moving', ClusterMesh>>;
  readonly #toScene = new JointFrame();
  readonly #view = new Viewpoint();
  readonly #sun = new Viewpoint();
  readonly #listed = {
    eye: new Vector3(),
    camera: new Matrix4(),
    lens: new Matrix4(),
    sun: new Matrix4(),
    age: 0,
    /** The parts that were out of the way, and so were listed with all their faces. */
    away: new Set<PlacedPart>(),
  };
  #shown: readonly PlaceCluster[] = [];
  #level: QualityLevel | undefined;
  #holeTriangles = 0;

  constructor(resources: GolfResources, { geometry: shared, parts }: Assembly) {
    // Another view may draw the same landscape, and each frees its own copy on the GPU.
    const geometry = Object.assign(new BufferGeometry(), { userData: shared.userData });
    for (const [name, { array, itemSize }] of Object.entries(shared.attributes))
      geometry.setAttribute(name, new BufferAttribute(array, itemSize));
    const root = movingPart(new Matrix4(), (joint) => this.#toScene.carry(joint));
    this.#resources = resources;
    const { stage, vertex, finishes } = resources;
    const matt = (surface: MattSurface): NodeMaterial =>
      Object.assign(solidMaterial(stage, vertex, finishes, [surface]), { alwaysPlain: true });
    this.#matt = { stone: matt('stone'), wood: matt('wood'), land: matt('land') };
    const materials = { ...resources.materials, ...this.#matt, unshadowed: resources.materials.distant };
    this.#parts = parts;
    this.#backFaces = new BackFaceCuller(shared.attributes.position!.array, BUDGETS.high.seen);
    this.#all = parts.flatMap(({ clusters }) => clusters);
    // The meshes are sized by these, which an earlier view has left at its own levels.
    for (const cluster of this.#all)
      cluster.indices = cluster.levels.reduce((a, b) => (b.length > a.length ? b : a));
    this.surfaces = new Set(this.#all.map(({ part }) => part.surface));
    this.#run = resources.rig.claim([root, ...parts.flatMap((part) => part.joints(this.#toScene))]);
    const add = (name: PlaceMaterial, clusters: readonly PlaceCluster[], most: number): ClusterMesh => {
      const added = new ClusterMesh({ geometry, clusters }, materials[name], this.#run.first, 3 * most);
      const { like, later } = DRAWN_AS[name] ?? { like: name as GolfMaterial, later: 0 };
      placeInOrder(added.mesh, like, DRAW_ORDER.scenery + later);
      added.mesh.receiveShadow = name !== 'unshadowed';
      this.group.add(added.mesh);
      return added;
    };
    const caster = (): ClusterMesh => {
      const added = add('props', this.#all, BUDGETS.high.casting);
      Object.assign(added.mesh, { castShadow: true }).layers.set(SHADOW_LAYER);
      return added;
    };
    for (const name of [...GOLF_MATERIALS, 'stone', 'distant', 'unshadowed'] as const) {
      const own = this.#all.filter(
        (cluster) => name === 'distant' || name === 'unshadowed' || ownMaterialOf(cluster) === name,
      );
      if (own.length > 0) this.#meshes.set(name, add(name, own, BUDGETS.high.seen));
    }
    this.#casters = { still: caster(), moving: caster() };
  }

  /** Puts the landscape about one hole, whose stand-in is left out. `toScene` leads into that hole's frame. */
  centreOn(hole: number, toScene: Matrix4, holeTriangles: number): void {
    this.#holeTriangles = holeTriangles;
    this.#toScene.set(toScene);
    this.#shown = this.#all.filter(({ owner }) => owner.hole !== hole);
    this.#level = undefined;
  }

  /** `frame` is in the place's frame. Unless the parts are `settled`, their shadows cannot be kept. */
  animate(frame: FrameState, settled: boolean): void {
    this.#resources.rig.pose(this.#run, frame);
    this.#casters.still.mesh.userData.stillShadow = settled;
    this.#listed.age += frame.step;
  }

  cull(sharpness: number): void {
    const { camera, quality, atmosphere } = this.#resources.stage;
    const listed = this.#listed;
    const afresh = this.#level !== quality.level;
    const aged = listed.age > RELIST_SECONDS;
    this.#level = quality.level;
    this.#view.follow(camera, undefined, this.#toScene.matrix);
    this.#view.sharpness = Math.min(sharpness, MAX_SHARPNESS);
    if (aged) listed.age = 0;
    const givesWay = this.#parts.some((part) => part.away > 0 && !listed.away.has(part));
    const sunMoved = afresh || !listed.sun.equals(atmosphere.sun.camera.matrixWorld);
    this.#sun.follow(atmosphere.sun.camera, undefined, this.#toScene.matrix);
    if (sunMoved || aged || givesWay || this.#viewHasMoved()) this.#listSeen();
    if (sunMoved || aged) this.#listCasters(sunMoved);
  }

  dispose(): void {
    disposeTree(this.group);
    for (const material of Object.values(this.#matt)) material.dispose();
    this.#resources.rig.release(this.#run);
  }

  /** A heavy hole takes its triangles from the landscape's. */
  #budget(): Budget {
    const { seen, casting, angle } = BUDGETS[this.#resources.stage.quality.level];
    const whole = seen + casting;
    const share = MathUtils.clamp(1 + HOLE_SHARE - this.#holeTriangles / whole, LEAST_SHARE, 1);
    return { seen: share * seen, casting: share * casting, angle };
  }

  #viewHasMoved(): boolean {
    const { matrixWorld, projectionMatrix } = this.#resources.stage.camera;
    const { eye, camera, lens } = this.#listed;
    const turned = [0, 1, 2, 8, 9, 10].some(
      (i) => Math.abs(matrixWorld.elements[i]! - camera.elements[i]!) > SLACK.angle / 2,
    );
    const zoomed = [0, 5].some((i) => projectionMatrix.elements[i] !== lens.elements[i]);
    return turned || zoomed || eye.distanceTo(this.#view.eye) > SLACK.metres;
  }

  #listSeen(): void {
    const { camera } = this.#resources.stage;
    const { seen, angle } = this.#budget();
    const view = this.#view;
    const candidates: Candidate[] = [];
    for (const cluster of this.#shown) {
      const { placed, joint, owner } = cluster;
      const distance = view.eye.distanceTo(placed.center);
      const slack = SLACK.angle * distance + (joint > 0 ? MOVING_SLACK : SLACK.metres);
      if (view.missBy(placed) <= slack && (owner.kind !== 'land' || this.#showsLand(owner.box))) {
        // A far chunk of land is so long that its sphere would reach the eye.
        const gap =
          owner.kind === 'land' ? owner.box.distanceToPoint(view.eye) : distance - 0.8 * placed.radius;
        candidates.push(candidateOf(cluster, angle * gap, gap));
      }
    }
    // The nearest come first, so that hidden pixels are not shaded.
    candidates.sort((a, b) => a.gap - b.gap);
    const lists = new Map([...this.#meshes.keys()].map((name) => [name, [] as PlaceCluster[]]));
    const chosen = withinBudget(candidates, seen);
    const inPlace = chosen.filter(({ owner }) => owner.away === 0);
    this.#backFaces.cull(inPlace, view.eye, SLACK.metres);
    for (const cluster of chosen) lists.get(this.#materialOf(cluster))!.push(cluster);
    lists.get('decal')?.reverse();
    for (const [name, mesh] of this.#meshes) mesh.list(lists.get(name)!);
    this.#listed.away = new Set(this.#parts.filter(({ away }) => away > 0));
    this.#listed.eye.copy(view.eye);
    this.#listed.camera.copy(camera.matrixWorld);
    this.#listed.lens.copy(camera.projectionMatrix);
  }

  #showsLand(box: Box3): boolean {
    const { eye, frustum } = this.#view;
    const farthest = eye.distanceTo(box.getCenter(corner)) + box.getSize(corner).length() / 2;
    return frustum.intersectsBox(widened.copy(box).expandByScalar(SLACK.metres + SLACK.angle * farthest));
  }

  #materialOf(cluster: PlaceCluster): PlaceMaterial {
    const { part, placed, owner, joint, marked } = cluster;
    const { eye, sharpness } = this.#view;
    const gap = (owner.kind === 'land' ? owner.box : placed).distanceToPoint(eye);
    const masonry = part.surface === 'stone' && marked;
    const plain = !masonry && gap > (GRAIN_REACH[part.surface] ?? Infinity) * sharpness;
    const far = owner.kind === 'hole' && isSolid(part.surface) && gap > FLOOR_PATTERN_REACH;
    if (!(plain || far || isDistant(cluster, this.#view))) return ownMaterialOf(cluster);
    return this.#sun.missBy(placed) > (joint > 0 ? MOVING_SLACK : SLACK.metres) ? 'unshadowed' : 'distant';
  }

  #listCasters(stillToo: boolean): void {
    const { atmosphere } = this.#resources.stage;
    const { camera, texel } = atmosphere.sun;
    const { casting } = this.#budget();
    this.#listed.sun.copy(camera.matrixWorld);
    const candidates = (moving: boolean): Candidate[] =>
      this.#shown
        .filter(({ part, joint }) => part.castsShadow && joint > 0 === moving)
        .filter(({ placed }) => this.#sun.missBy(placed) <= (moving ? MOVING_SLACK : 0))
        .map((cluster) => candidateOf(cluster, texel, Infinity));
    if (stillToo) this.#casters.still.list(withinBudget(candidates(false), 0.85 * casting));
    this.#casters.moving.list(withinBudget(candidates(true), 0.15 * casting));
  }
}
