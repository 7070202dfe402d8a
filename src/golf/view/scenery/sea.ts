import { reflector } from 'three/tsl';
import { Group, type NodeMaterial, Quaternion, type ReflectorNode, Vector3 } from 'three/webgpu';
import { golfWaterMaterial } from '#golf/view/model/materials.ts';
import { DRAW_ORDER, MIRROR_LAYER, placeInOrder } from '#golf/view/model/model.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { mergeModels, wholeGeometry } from '#golf/view/model/model-data.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { InstancedModel } from '#platform/model/instanced-model.ts';
import { spread } from '#platform/model/primitives.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import type { HoleSite } from './site.ts';

export const SEA_REACH = 700;

/** Fog is worked out at the vertices, so the rings lie closest where it thickens. */
const RINGS = [SEA_REACH, 400, 280, 220, 170, 130, 100, 75, 55, 40, 28, 18, 12, 6, 0.001];
const SPOKES = 32;
const SHORE_STEP = 0.4;

/** Water out to the fog. It is kept under the camera, and its ripples stay where they are in the world. */
export class GolfSea {
  readonly group = new Group();
  #site: HoleSite | undefined;
  #colour = 0;
  readonly #eye = new Vector3().setScalar(Infinity);
  readonly #resources: GolfResources;
  readonly #model: InstancedModel;
  readonly #pose = { position: new Vector3(), rotation: new Quaternion() };
  #mirror: { readonly node: ReflectorNode; readonly material: NodeMaterial } | undefined;

  constructor(resources: GolfResources) {
    const disc = new GolfModelBuilder();
    const rows = RINGS.map((radius) =>
      spread(SPOKES + 1, (_, spoke) => ({
        at: new Vector3().setFromCylindricalCoords(radius, (2 * Math.PI * spoke) / SPOKES, 0),
        colour: 0xffffff,
        channels: { open: 1 },
      })),
    );
    disc.water.loft(rows);
    const levels = [{ geometry: wholeGeometry(mergeModels([disc.build(false)])) }];
    this.#resources = resources;
    this.#model = new InstancedModel({
      name: 'sea',
      levels,
      material: resources.materials.water,
      capacity: 1,
    });
    placeInOrder(this.#model.meshes[0]!, 'water', DRAW_ORDER.sea);
    this.group.add(this.#model.group);
  }

  get level(): number {
    return this.#site?.sea ?? 0;
  }

  surround(site: HoleSite, colour: number): void {
    this.#site = site;
    this.#colour = colour;
    this.#eye.setScalar(Infinity);
  }

  /** Also takes up the stage's present quality, which builds a shader only if that has changed. */
  follow(eye: Vector3): void {
    if (this.#resources.stage.quality.mirrors !== (this.#mirror !== undefined)) this.#toggleMirror();
    if (this.#site && !eye.equals(this.#eye)) this.#leaveOutHidden(this.#site, this.#eye.copy(eye));
    this.#pose.position.set(eye.x, this.level, eye.z);
    this.#mirror?.node.target.position.copy(this.#pose.position);
    this.#model.add(this.#pose, 1, { tint: this.#colour });
    this.#model.commit();
  }

  dispose(): void {
    if (this.#mirror) this.#toggleMirror();
    disposeTree(this.group);
  }

  /** Opens the middle of the disc as far as the land hides it, which is most of the picture. */
  #leaveOutHidden(site: HoleSite, eye: Vector3): void {
    const position = this.#model.meshes[0]!.geometry.attributes.position!;
    const beyond = eye.y > site.ground + 0.1 ? (eye.y - site.sea) / (eye.y - site.ground) : 0;
    for (let spoke = 0; spoke <= SPOKES; spoke++) {
      const [east, south] = [
        Math.sin((2 * Math.PI * spoke) / SPOKES),
        Math.cos((2 * Math.PI * spoke) / SPOKES),
      ];
      let land = 0;
      // The shore must stay farther off than the next spoke, or a bay could lie unseen between the two.
      while (site.offshore(eye.x + east * land, eye.z + south * land) < -SHORE_STEP - 0.25 * land)
        land += SHORE_STEP;
      const hidden = Math.max(0, land - SHORE_STEP) * beyond;
      for (const [ring, radius] of RINGS.entries()) {
        const out = Math.max(radius, hidden);
        position.setXYZ(ring * (SPOKES + 1) + spoke, east * out, 0, south * out);
      }
    }
    position.needsUpdate = true;
  }

  #toggleMirror(): void {
    const { stage, vertex, finishes, materials } = this.#resources;
    if (this.#mirror) {
      this.#mirror.node.target.removeFromParent();
      for (const owned of Object.values(this.#mirror)) owned.dispose();
      this.#mirror = undefined;
    } else {
      const node = reflector({ resolutionScale: 0.5, bounces: false });
      node.reflector.getVirtualCamera(stage.camera).layers.set(MIRROR_LAYER);
      stage.scene.getObjectByName('sky')?.layers.enable(MIRROR_LAYER);
      this.group.add(node.target.rotateX(-Math.PI / 2));
      this.#mirror = { node, material: golfWaterMaterial(stage, vertex, finishes.water, node) };
    }
    this.#model.meshes[0]!.material = this.#mirror?.material ?? materials.water;
  }
}
