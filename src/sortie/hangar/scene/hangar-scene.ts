import { attribute, positionGeometry } from 'three/tsl';
import {
  type BufferGeometry,
  Group,
  MathUtils,
  Mesh,
  type NodeMaterial,
  Raycaster,
  Vector2,
  Vector3,
} from 'three/webgpu';
import { OBJECT_CHANNELS, type ObjectBuilder } from '#flyer/view/channels.ts';
import { BRIGHTS, SKY_BLUE } from '#flyer/view/palette.ts';
import type { Outfit } from '#flyer/view/plane/outfits.ts';
import { ToyPlane } from '#flyer/view/plane/toy-plane.ts';
import { FLYER_FINISHES } from '#flyer/view/tunables.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { reducedMotion } from '#platform/motion.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import { type Burst, Particles } from '#platform/render/particles.ts';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import { Finish } from '#platform/tunables/finish.ts';
import { readChannels } from '#shaders/channels.ts';
import { enamel } from '#shaders/flyer/enamel.ts';
import { flappedPosition } from '#shaders/flyer/flap.ts';
import { surfaceMaterial } from '#shaders/surface.ts';
import { EMPTY_GARDEN, type Garden } from '#sim/sortie/hangar/garden.ts';
import type { DroneId } from '#sim/sortie/items.ts';
import type { Loadout } from '#sim/sortie/loadout.ts';
import { toyGeometry } from '#sortie/models/fittings.ts';
import { gearModel } from '#sortie/models/gear.ts';
import { WING_MODELS } from '#sortie/models/wing-drones.ts';
import { addAirfield, addTurntable } from './airfield.ts';
import { addCountryside, FIELD_RADIUS } from './countryside.ts';
import { addGarden, GARDEN_SITE, plotPlace, plotUnder } from './garden.ts';

const PLANE = new Vector3(0, 1.65, 0);
/** What the camera looks at, and from where, in each part of the airfield. */
const OUTLOOKS = {
  plane: { target: PLANE, eye: new Vector3(0, 3.7, 10.5) },
  garden: {
    target: new Vector3(0, 0.9, 0).add(new Vector3(...GARDEN_SITE.at)),
    eye: new Vector3(14.1, 6.4, 7.7),
  },
};
/** The rate at which the camera moves between them, per second. */
const PAN_RATE = 7;
const SHADOWS = { middle: new Vector3(0, 0, -4), radius: 14 };
/** Metres about the plane or the garden that the window always shows. */
const FRAMED = { width: 7.4, height: 4.6 };
/** The turntable's radians per second. */
const TURN = 0.3;
const WEATHER = {
  hour: 15.6,
  sunHeading: 222,
  clouds: 0.5,
  aurora: 0,
  fogNear: 25,
  fogFar: FIELD_RADIUS - 20,
};
const DRONE_SLOTS = ['leftDrone', 'rightDrone'] as const;
const CONFETTI: Burst = {
  count: 70,
  shape: 'flake',
  colours: BRIGHTS,
  size: [0.1, 0.18],
  seconds: [0.9, 1.6],
  speed: [2, 5],
  lift: 3.5,
  radius: 0.8,
  gravity: 6,
  drag: 1.6,
};

const WATER_DROPS: Burst = {
  count: 22,
  shape: 'drop',
  colours: [SKY_BLUE],
  size: [0.08, 0.14],
  seconds: [0.4, 0.6],
  speed: [0.2, 1],
  radius: 0.5,
  gravity: 6,
};
const target = new Vector3();

/** A part of the page, in shares of its width and height. */
type Area = Pick<DOMRect, 'x' | 'y' | 'width' | 'height'>;

function geometryFrom(build: (model: ObjectBuilder) => void): BufferGeometry {
  const model = new MeshBuilder(OBJECT_CHANNELS);
  build(model);
  return model.build();
}

function replaceGeometry(mesh: Mesh, geometry: BufferGeometry): void {
  mesh.geometry.dispose();
  mesh.geometry = geometry;
}

/** The hangar's 3D scene: the player's plane on a turntable, with its loadout fitted, and the garden beside it. */
export class HangarScene {
  readonly tunableSets = [FLYER_FINISHES.plane, FLYER_FINISHES.paint];
  /** The part of the page that the menus leave free. */
  window: Area = { x: 0, y: 0, width: 1, height: 1 };
  /** What the camera turns to. */
  outlook: keyof typeof OUTLOOKS = 'plane';
  readonly #stage: Stage;
  readonly #root = new Group();
  readonly #turning = new Group();
  readonly #plane: ToyPlane;
  readonly #gear: Mesh;
  readonly #garden: Mesh;
  readonly #drones: Mesh[];
  readonly #confetti = new Particles(2 * CONFETTI.count);
  readonly #finish: Finish;
  readonly #material: NodeMaterial;
  /** 1 just after a change of loadout, which revs the engine. */
  #revs = 0;
  #plants = EMPTY_GARDEN;
  /** From 0 at the plane to 1 at the garden. It is unset until the first frame. */
  #pan: number | undefined;

  constructor({ stage, tunables }: Pick<Services, 'stage' | 'tunables'>, outfit: Outfit) {
    const { glow, flap } = readChannels(OBJECT_CHANNELS);
    this.#stage = stage;
    this.#finish = new Finish(tunables, FLYER_FINISHES.paint);
    const paint = enamel(attribute<'vec3'>('color'), positionGeometry, glow);
    this.#material = surfaceMaterial(paint, this.#finish, {
      position: flappedPosition(flap, stage.atmosphere.seconds),
    });
    this.#plane = new ToyPlane(tunables, outfit);
    this.#plane.object.position.copy(PLANE);
    this.#gear = new Mesh(undefined, this.#material);
    this.#garden = new Mesh(
      geometryFrom((model) => addGarden(model, EMPTY_GARDEN)),
      this.#material,
    );
    this.#garden.position.set(...GARDEN_SITE.at);
    this.#garden.rotation.y = GARDEN_SITE.turn;
    this.#drones = DRONE_SLOTS.map(() => new Mesh(toyGeometry(WING_MODELS.scout), this.#material));
    const airfield = new Mesh(geometryFrom(addAirfield), this.#material);
    const land = Object.assign(new Mesh(geometryFrom(addCountryside), this.#material), {
      receiveShadow: true,
    });
    for (const mesh of [airfield, this.#garden, this.#gear, this.#plane.body, ...this.#drones])
      mesh.castShadow = mesh.receiveShadow = true;
    airfield.userData.stillShadow = true;
    // The land is drawn after what stands on it.
    land.renderOrder = 1;
    this.#turning.add(this.#plane.object, this.#gear, ...this.#drones).rotation.y = 2.35;
    stage.scene.add(this.#root.add(land, airfield, this.#garden, this.#turning, this.#confetti.mesh));
  }

  wear(loadout: Loadout): void {
    const standAndGear = geometryFrom((model) => {
      addTurntable(model, PLANE.y);
      model.add(gearModel(loadout), { at: PLANE.toArray() });
    });
    replaceGeometry(this.#gear, standAndGear);
    for (const [index, drone] of this.#drones.entries()) {
      const id = loadout[DRONE_SLOTS[index]!] as DroneId | undefined;
      drone.visible = id !== undefined;
      if (id) replaceGeometry(drone, toyGeometry(WING_MODELS[id]).scale(0.55, 0.55, 0.55));
    }
    this.#revs = 1;
  }

  /** Shows the garden as it is now, with a splash where it has just been watered and confetti at a harvest. */
  tend(garden: Garden): void {
    const before = this.#plants;
    if (garden === before) return;
    this.#plants = garden;
    // Each write reads the save afresh, so a new object need not be a new garden.
    if (JSON.stringify(garden) === JSON.stringify(before)) return;
    replaceGeometry(
      this.#garden,
      geometryFrom((model) => addGarden(model, garden)),
    );
    if (reducedMotion()) return;
    for (const [plot, plant] of garden.entries()) {
      const place = this.#garden.localToWorld(new Vector3(...plotPlace(plot)));
      if (before[plot] && !plant) this.#confetti.emit(CONFETTI, place, undefined, 0.4);
      if (plant?.wet && before[plot]?.wet === false)
        this.#confetti.emit(WATER_DROPS, place.setY(place.y + 1.1));
    }
  }

  /** The plot that is seen at a place, in shares of the page from its top left. */
  plotAt(x: number, y: number): number | undefined {
    if (this.outlook !== 'garden') return undefined;
    const sight = new Raycaster();
    sight.setFromCamera(new Vector2(2 * x - 1, 1 - 2 * y), this.#stage.camera);
    return plotUnder(sight.ray.applyMatrix4(this.#garden.matrixWorld.clone().invert()));
  }

  celebrate(): void {
    if (!reducedMotion()) this.#confetti.emit(CONFETTI, PLANE);
  }

  turn(radians: number): void {
    this.#turning.rotation.y += radians;
  }

  frame(seconds: number): void {
    const {
      weather,
      seconds: { value: clock },
    } = this.#stage.atmosphere;
    // Another view may have used the stage since the last frame.
    Object.assign(weather, WEATHER).ground.setHex(0xa8b070);
    this.#stage.occlusionRadius = 0.6;
    if (!reducedMotion()) this.turn(TURN * seconds);
    this.#revs *= Math.exp(-1.5 * seconds);
    const controls = { turn: 0.4 * Math.sin(1.1 * clock), climb: 0.3 * Math.sin(0.7 * clock) };
    this.#plane.animate(seconds, { ...controls, throttle: 0.12 + this.#revs });
    for (const [index, drone] of this.#drones.entries())
      drone.position.set(index ? 2.6 : -2.6, PLANE.y + 0.75 + 0.1 * Math.sin(2.4 * clock + 2 * index), 0.3);
    this.#confetti.update(seconds);
    this.#stage.castShadows(SHADOWS.middle, SHADOWS.radius);
    const wanted = Number(this.outlook === 'garden');
    this.#pan = reducedMotion() ? wanted : MathUtils.damp(this.#pan ?? wanted, wanted, PAN_RATE, seconds);
    this.#aim(this.#pan);
  }

  dispose(): void {
    this.#stage.camera.clearViewOffset();
    for (const owned of [this.#plane, this.#confetti, this.#material, this.#finish]) owned.dispose();
    disposeTree(this.#root);
  }

  /** Shifts the lens instead of turning the camera, so that the plane is seen alike in any layout. */
  #aim(pan: number): void {
    const { camera, size } = this.#stage;
    const { plane, garden } = OUTLOOKS;
    camera.position.lerpVectors(plane.eye, garden.eye, pan);
    target.lerpVectors(plane.target, garden.target, pan);
    const { x, y, width, height } = this.window;
    const pixelsPerMetre = Math.max(
      10,
      Math.min((width * size.x) / FRAMED.width, (height * size.y) / FRAMED.height),
    );
    const fov =
      2 * MathUtils.radToDeg(Math.atan(size.y / 2 / pixelsPerMetre / camera.position.distanceTo(target)));
    Object.assign(camera, { fov, near: 1, far: FIELD_RADIUS + 30 });
    camera.up.set(0, 1, 0);
    camera.lookAt(target);
    camera.setViewOffset(
      size.x,
      size.y,
      (0.5 - x - width / 2) * size.x,
      (0.5 - y - height * 0.54) * size.y,
      size.x,
      size.y,
    );
  }
}
