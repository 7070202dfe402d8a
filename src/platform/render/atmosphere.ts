import {
  cameraProjectionMatrix,
  cameraViewMatrix,
  positionGeometry,
  renderGroup,
  uniform,
  vec4,
} from 'three/tsl';
import {
  BackSide,
  BoxGeometry,
  Color,
  Mesh,
  NodeMaterial,
  type Scene,
  Vector2,
  type Vector3,
} from 'three/webgpu';
import { haze } from '#shaders/haze.ts';
import { type SkyNodes, skyColour } from '#shaders/sky.ts';
import { skyEnvironment } from '#shaders/sky-light.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';
import { DEGREE } from '#sim/core/trig.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import { createDaylight, type Daylight, daylightAt, sunDirectionAt } from './daylight.ts';
import { Sun } from './sun.ts';
import type { ENVIRONMENT } from './tuning.ts';

/** What a world asks of the sky. Any of it may change every frame at no cost, but the first aurora builds a shader. */
export interface Weather {
  /** 10.5 is late morning, 17 a low golden sun, 18 sunset, 19 dusk and 23 night. */
  hour: number;
  /** Where the sun stands: degrees clockwise from north. */
  sunHeading: number;
  clouds: number;
  aurora: number;
  /** Metres. Nothing can be seen past `fogFar`, so a world may end there. */
  fogNear: number;
  fogFar: number;
  /** The colour of the land or sea, which lights things from below. */
  readonly ground: Color;
}

/** Another sky in place of the hour's, such as the player's own panorama. */
export interface SkyReplacement {
  readonly dome: NodeMaterial;
  /** Overwrites the colours and the sun's direction that the hour gave. */
  relight(daylight: Daylight, toSun: Vector3): void;
}

function shared(value: number): FloatNode & { value: number } {
  return uniform(value).setGroup(renderGroup);
}

function sharedColour(colour: Color): Vec3Node {
  return uniform(colour).setGroup(renderGroup) as unknown as Vec3Node;
}

/** Drawn after all that is opaque and at the far plane, so that hidden sky costs nothing. */
export function domeMaterial(colourToward: (direction: Vec3Node) => Vec3Node): NodeMaterial {
  const material = new NodeMaterial();
  const clip = cameraProjectionMatrix.mul(vec4(cameraViewMatrix.mul(vec4(positionGeometry, 0)).xyz, 1));
  material.vertexNode = vec4(clip.xy, clip.w, clip.w);
  material.fragmentNode = vec4(colourToward(positionGeometry.normalize()), 1);
  material.side = BackSide;
  material.depthWrite = false;
  material.fog = false;
  return material;
}

/** The sky, and the sunlight, ambient light and fog that follow from it. */
export class Atmosphere {
  readonly weather: Weather = {
    hour: 10.5,
    sunHeading: 235,
    clouds: 0.5,
    aurora: 0,
    fogNear: 30,
    fogFar: 300,
    ground: new Color(0x6f8f5a),
  };
  readonly sun = new Sun();
  /** The scene's clock. Shaders use it in place of TSL's `time`, so that pause and slow motion reach them. */
  readonly seconds = shared(0);
  /** From 0 by day to 1 at night: how far lamps and windows are lit. */
  readonly night = shared(0);
  readonly sky: SkyNodes;
  replacement: SkyReplacement | undefined;
  /** The degrees clockwise by which the clouds are turned, for a scene that is not in its world's frame. */
  north = 0;
  readonly #dome = Object.assign(new Mesh(new BoxGeometry()), {
    name: 'sky',
    frustumCulled: false,
    renderOrder: 1000,
  });
  readonly #domeMaterials: Readonly<Record<'plain' | 'aurora', NodeMaterial>>;
  readonly #daylight = createDaylight();
  readonly #bounce = new Color();
  readonly #sunlight = new Color();
  readonly #clouds = shared(0);
  readonly #north = new Vector2(1, 0);
  readonly #stars = shared(0);
  readonly #aurora = shared(0);
  readonly #fogNear = shared(0);
  readonly #fogFar = shared(1);
  #tuning: Tuning<typeof ENVIRONMENT.table> | undefined;

  constructor(scene: Scene) {
    const daylight = this.#daylight;
    this.sky = {
      zenith: sharedColour(daylight.zenith),
      horizon: sharedColour(daylight.horizon),
      ground: sharedColour(this.#bounce),
      fill: sharedColour(daylight.fill),
      sunlight: sharedColour(this.#sunlight),
      sunDirection: uniform(this.sun.direction).setGroup(renderGroup),
      sunColour: sharedColour(daylight.sun),
      glow: sharedColour(daylight.glow),
      cloudLight: sharedColour(daylight.cloudLight),
      cloudShade: sharedColour(daylight.cloudShade),
      cloudCover: this.#clouds,
      cloudTurn: uniform(this.#north).setGroup(renderGroup),
      stars: this.#stars,
      aurora: this.#aurora,
      fogNear: this.#fogNear,
      fogFar: this.#fogFar,
      seconds: this.seconds,
    };
    scene.environmentNode = skyEnvironment(this.sky);
    scene.fogNode = haze(this.sky);
    this.#domeMaterials = {
      plain: domeMaterial((direction) => skyColour(this.sky, direction, false)),
      aurora: domeMaterial((direction) => skyColour(this.sky, direction, true)),
    };
    scene.add(this.#dome, this.sun.light);
  }

  /** Lights the next view afresh from `weather`, with the hour's colours changed by `grade`. It lasts until the next frame. */
  regrade(grade: (daylight: Daylight) => void): void {
    if (this.#tuning) this.update(0, this.#tuning, grade);
  }

  update(
    seconds: number,
    tuning: Tuning<typeof ENVIRONMENT.table>,
    grade?: (daylight: Daylight) => void,
  ): void {
    this.#tuning = tuning;
    const { weather } = this;
    const { light, direction } = this.sun;
    const hour = weather.hour + tuning.hourShift;
    const daylight = daylightAt(this.#daylight, hour);
    grade?.(daylight);
    sunDirectionAt(direction, hour, weather.sunHeading + tuning.sunTurn);
    this.replacement?.relight(daylight, direction);
    light.color.copy(daylight.sun);
    light.intensity = daylight.sunStrength * tuning.sunStrength;
    light.position.copy(direction);
    this.#sunlight.copy(daylight.sun).multiplyScalar(light.intensity / Math.PI);
    daylight.sun.multiplyScalar(Math.min(light.intensity / 3, 1));
    daylight.fill.multiplyScalar(tuning.skyStrength);
    this.#bounce.copy(daylight.sun).multiplyScalar(direction.y).add(daylight.fill).multiply(weather.ground);
    this.seconds.value += seconds;
    this.night.value = Math.min(1, daylight.stars * 2.5);
    this.#clouds.value = weather.clouds * tuning.clouds;
    this.#north.set(Math.cos(this.north * DEGREE), Math.sin(this.north * DEGREE));
    this.#stars.value = daylight.stars;
    this.#dome.material =
      this.replacement?.dome ?? this.#domeMaterials[weather.aurora > 0 ? 'aurora' : 'plain'];
    this.#aurora.value = weather.aurora * daylight.stars;
    this.#fogNear.value = weather.fogNear / (tuning.fog * tuning.fog);
    this.#fogFar.value = weather.fogFar / tuning.fog;
  }
}
