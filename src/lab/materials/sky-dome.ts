import { renderGroup, uniform } from 'three/tsl';
import {
  DataTexture,
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  type NodeMaterial,
  RepeatWrapping,
  RGBAFormat,
  Vector3,
} from 'three/webgpu';
import { domeMaterial, type SkyReplacement } from '#platform/render/atmosphere.ts';
import type { Daylight } from '#platform/render/daylight.ts';
import type { ENVIRONMENT } from '#platform/render/tuning.ts';
import { pictureOverHaze, type SkyPictureNodes } from '#shaders/finish/sky-picture.ts';
import { rawTexture } from '#shaders/raw-texture.ts';
import type { SkyNodes } from '#shaders/sky.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import type { OwnSky } from './own-images.ts';

const UP = new Vector3(0, 1, 0);

/**
 * The player's panorama. Its sun and mean colours stand in for the time of day, so every material is lit by it, and
 * fades into it, with no change to its shader.
 */
export class SkyDome implements SkyReplacement {
  readonly source: OwnSky;
  readonly picture: SkyPictureNodes;
  readonly dome: NodeMaterial;
  readonly #tuning: Tuning<typeof ENVIRONMENT.table>;
  readonly #turn = uniform(0).setGroup(renderGroup);
  readonly #strength = uniform(1).setGroup(renderGroup);

  constructor(source: OwnSky, sky: SkyNodes, tuning: Tuning<typeof ENVIRONMENT.table>) {
    const { texels, width, height } = source;
    const map = Object.assign(new DataTexture(texels, width, height, RGBAFormat, HalfFloatType), {
      wrapS: RepeatWrapping,
      magFilter: LinearFilter,
      minFilter: LinearMipmapLinearFilter,
      generateMipmaps: true,
      needsUpdate: true,
    });
    this.source = source;
    this.picture = { map: rawTexture(map), width, turn: this.#turn, strength: this.#strength };
    this.dome = domeMaterial((direction) => pictureOverHaze(this.picture, sky, direction));
    this.#tuning = tuning;
  }

  relight(daylight: Daylight, toSun: Vector3): void {
    const { light } = this.source;
    const { sunTurn, skyStrength } = this.#tuning;
    this.#turn.value = sunTurn / 360;
    this.#strength.value = skyStrength;
    toSun.fromArray(light.sunDirection).applyAxisAngle(UP, -2 * Math.PI * this.#turn.value);
    daylight.sunStrength = Math.max(...light.sun, 1e-6);
    daylight.sun.fromArray(light.sun).multiplyScalar(1 / daylight.sunStrength);
    daylight.zenith.fromArray(light.zenith).multiplyScalar(skyStrength);
    daylight.horizon.fromArray(light.horizon).multiplyScalar(skyStrength);
    daylight.fill.fromArray(light.fill);
    daylight.cloudLight.copy(daylight.fill).multiplyScalar(2);
    daylight.glow.setScalar(0);
    daylight.stars = 0;
  }

  dispose(): void {
    this.dome.dispose();
    this.picture.map.value.dispose();
  }
}
