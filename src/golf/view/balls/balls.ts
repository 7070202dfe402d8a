import { cameraPosition, texture, uv, vec2 } from 'three/tsl';
import { GreaterDepth, Group, Mesh, NodeMaterial, SphereGeometry, Vector3 } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { DRAW_ORDER, GolfModel } from '#golf/view/model/model.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { type Joint, type JointRun, movingPart } from '#golf/view/model/rig.ts';
import { singleCopyOf } from '#platform/model/instanced-model.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import { dimpledBall, outlineColour, outlineVertex } from '#shaders/ball.ts';
import { readChannels } from '#shaders/channels.ts';
import { surfaceMaterial } from '#shaders/surface.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { Ball, HoleState } from '#sim/golf/rules/state.ts';
import { BallInterpolator } from './interpolator.ts';
import { type BallLook, MAX_BALLS } from './looks.ts';
import { bakeDimples, createSkins, paintSkin } from './textures.ts';

/** Padded to a whole attribute, as the course's are, so that both cast their shadows with one program. */
const BALL_CHANNELS = ['joint', 'player', 'second', 'third'] as const;
/** Its UVs run from 0 to 1, as the skins and the dimples are laid out. */
const SPHERE = new SphereGeometry(BALL_RADIUS, 20, 12);
const UP = new Vector3(0, 1, 0);
/** From farther than this, a ball is drawn larger than life, so that it is never lost. */
const TRUE_SIZE_WITHIN = 4;

function isSeen({ status, carrier }: Ball, hole: CompiledHole | undefined): boolean {
  if (status === 'carried') {
    const kind = hole?.tiles[hole.sensors[carrier]?.tile ?? -1]?.kind;
    // A pipe and a cannon hide their ball.
    return kind === 'tube' || kind === 'catapult';
  }
  return status === 'resting' || status === 'moving' || status === 'holed';
}

/** Every player's ball, its shade on the floor, and its outline through whatever hides it. */
export class BallModels {
  readonly group = new Group();
  readonly interpolators = Array.from({ length: MAX_BALLS }, () => new BallInterpolator());
  readonly #resources: GolfResources;
  readonly #skins = createSkins();
  readonly #dimples = bakeDimples();
  readonly #materials: [solid: NodeMaterial, outline: NodeMaterial];
  #meshes = new Group();
  #floor: FloorFinder | undefined;
  #hole: CompiledHole | undefined;
  #foundation: Foundation | undefined;
  #shades: GolfModel | undefined;
  #run: JointRun | undefined;

  constructor(resources: GolfResources) {
    this.#resources = resources;
    const { pose, position, normal } = resources.vertex;
    const at = uv();
    const { player } = readChannels(BALL_CHANNELS);
    const skinAt = vec2(at.x, at.y.clamp(0.01, 0.99).add(player).div(MAX_BALLS));
    const nodes = { at, skinAt, skins: this.#skins, dimples: this.#dimples, turn: pose.turn };
    const glow = resources.stage.atmosphere.night.mul(0.45).add(0.2);
    const solid = surfaceMaterial(dimpledBall(nodes, glow), resources.finishes.ball, { position, normal });
    const outline = Object.assign(new NodeMaterial(), { transparent: true, depthWrite: false, fog: false });
    const facing = normal.dot(cameraPosition.sub(position).normalize().toVarying());
    outline.depthFunc = GreaterDepth;
    outline.vertexNode = outlineVertex(position, 3 * BALL_RADIUS);
    outline.colorNode = outlineColour(texture(this.#skins, skinAt).rgb, facing, pose.power.toVarying());
    solid.castShadowPositionNode = position;
    this.#materials = [solid, outline];
  }

  standOn(hole: CompiledHole, floor: FloorFinder, foundation: Foundation): void {
    this.#hole = hole;
    this.#floor = floor;
    this.#foundation = foundation;
  }

  setLooks(looks: readonly BallLook[]): void {
    this.#clear();
    const spheres = new MeshBuilder(BALL_CHANNELS);
    const shades = new GolfModelBuilder();
    const parts = looks.map((look, player) => {
      paintSkin(this.#skins, player, look);
      spheres.add(SPHERE, { channels: { joint: player + 1, player } });
      shades.moving(
        {},
        (...args) => this.#poseShade(player, ...args),
        () => shades.patch([0, 0, 0], 0.042, 0.85),
      );
      return movingPart(this.group.matrix, (...args) => this.#poseBall(player, ...args));
    });
    this.#run = this.#resources.rig.claim(parts);
    const geometry = singleCopyOf(spheres.build(), this.#run.first);
    const [solid, outline] = this.#materials.map((material) => new Mesh(geometry, material));
    Object.assign(solid!, {
      name: 'ball',
      frustumCulled: false,
      castShadow: true,
      receiveShadow: true,
      renderOrder: DRAW_ORDER.balls,
    });
    Object.assign(outline!, { name: 'outline', frustumCulled: false, renderOrder: 8 });
    this.#meshes = new Group().add(solid!, outline!);
    this.#shades = new GolfModel(this.#resources, [shades.build(false)], DRAW_ORDER.balls);
    this.group.add(this.#meshes, this.#shades.group);
  }

  ticked({ balls }: HoleState): void {
    for (let player = 0; player < balls.length; player++) this.interpolators[player]!.ticked(balls[player]!);
  }

  pose({ balls }: HoleState, alpha: number): void {
    for (let player = 0; player < balls.length; player++) {
      const interpolator = this.interpolators[player]!;
      interpolator.pose(balls[player]!, alpha);
      // The simulation knows no scenery, so a ball that leaves the course is only drawn as stopped by the land.
      const { x, y, z } = interpolator.position;
      const lowest =
        (this.#foundation?.groundAt?.(x, z) ?? this.#foundation?.ground ?? -Infinity) + BALL_RADIUS;
      if (y < lowest && this.#foundation!.isLand(x, z)) interpolator.position.y = lowest;
    }
  }

  /** After the camera has moved. */
  animate(frame: FrameState): void {
    if (this.#run) this.#resources.rig.pose(this.#run, frame);
    this.#shades?.animate(frame);
  }

  dispose(): void {
    this.#clear();
    for (const owned of [...this.#materials, this.#skins, this.#dimples]) owned.dispose();
  }

  #clear(): void {
    disposeTree(this.#meshes);
    this.#shades?.dispose();
    if (this.#run) this.#resources.rig.release(this.#run);
  }

  #poseBall(player: number, joint: Joint, { state, camera }: FrameState): void {
    const ball = state.balls[player];
    const { position, rotation } = this.interpolators[player]!;
    const inPlay = ball?.status === 'resting' || ball?.status === 'moving';
    const size = inPlay ? Math.max(1, position.distanceTo(camera) / TRUE_SIZE_WITHIN) ** 0.75 : 1;
    joint.position.copy(position).y += (size - 1) * BALL_RADIUS;
    joint.quaternion.copy(rotation);
    joint.scale.setScalar(ball && isSeen(ball, this.#hole) ? size : 0);
    joint.power = Number(inPlay && this.#floor?.heightAt(position.x, position.z, position.y) !== undefined);
  }

  #poseShade(player: number, joint: Joint, { state }: FrameState): void {
    const ball = state.balls[player];
    const { x, y, z } = this.interpolators[player]!.position;
    const onDeck = ball !== undefined && ball.deck >= 0;
    const floor = onDeck ? y - BALL_RADIUS : this.#floor?.heightAt(x, z, y);
    joint.power = 0;
    if (!ball || !isSeen(ball, this.#hole) || floor === undefined) return;
    const height = Math.max(0, y - floor - BALL_RADIUS);
    joint.position.set(x, floor, z);
    joint.quaternion.setFromUnitVectors(UP, onDeck ? UP : this.#floor!.normal);
    joint.scale.setScalar(1 + 2 * height);
    joint.power = 1 / (1 + 4 * height);
  }
}
