import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { MathUtils, type Object3D, Vector3 } from 'three/webgpu';
import { FreeCamera } from '#app/replay/free-camera.ts';
import { i18n } from '#i18n/i18n.ts';
import { Lens } from '#lab/photo/lens.ts';
import { createPicture, drawPicture, fitPicture, type PictureSize } from '#lab/photo/picture.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Presenter } from '#platform/presenter.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import type { Screen, Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { PHOTO_BINDINGS, type PhotoAction, type PhotoFormat, type PhotoModel } from './model.ts';
import { PhotoOverlay } from './overlay.tsx';

/** How fast a held key changes each setting, per second. */
const KEY_RATES = { hour: 3, blur: 0.8 };

const direction = new Vector3();

/** Such as `birdie-2026-05-01-143005.png`, in local time. */
function photoName(now: Date): string {
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  return `birdie-${local.slice(0, 19).replace('T', '-').replaceAll(':', '')}.png`;
}

/** Stands over a game or a replay, and draws its scene with time stopped. It leaves that scene as it found it. */
export class PhotoScreen implements Screen, PhotoModel {
  readonly name = 'photo';
  readonly pausable = false;
  readonly services: Services;
  readonly actions: Actions<PhotoAction>;
  readonly hour = signal(0);
  readonly view = signal(0);
  readonly blur = signal(0);
  readonly focus = signal(0);
  readonly focusMetres = signal(0);
  readonly format = signal<PhotoFormat>('window');
  readonly controlsShown = signal(true);
  readonly saving = signal(false);
  readonly size = computed(() => {
    const format = this.format.value;
    if (format === 'hd') return fitPicture(this.#window.value, 1920, 1080);
    return fitPicture(this.#window.value, 3840, 2160, format === '4k' ? Infinity : devicePixelRatio);
  });
  readonly #presenter: Presenter;
  readonly #camera: FreeCamera;
  readonly #lens = new Lens();
  readonly #window = signal<PictureSize>({ width: 1, height: 1 });
  readonly #hourBefore: number;
  readonly #aids: Object3D[] = [];
  #shotDue = false;

  constructor(services: Services, presenter: Presenter) {
    const { stage } = services;
    this.services = services;
    this.actions = new Actions(services.input, PHOTO_BINDINGS, 'viewer');
    this.#presenter = presenter;
    this.#camera = new FreeCamera(services);
    this.#camera.takeOver();
    this.#hourBefore = stage.atmosphere.weather.hour;
    this.hour.value = MathUtils.euclideanModulo(this.#hourBefore + this.#hourShift, 24);
    this.view.value = stage.camera.fov;
    // A presenter sets `visible` in each frame, but leaves the layers alone.
    stage.scene.traverse((object) => object.userData.aimingAid && this.#aids.push(object));
    for (const aid of this.#aids) aid.layers.disable(0);
    stage.setEffect(this.#lens.effect);
  }

  get tunableSets(): readonly TunableSet[] {
    return this.#presenter.tunableSets;
  }

  /** The tuning panel's, which the stage adds to the world's hour. */
  get #hourShift(): number {
    return this.services.tunables.of(ENVIRONMENT).values.hourShift;
  }

  frame(seconds: number): void {
    const { stage, mixer } = this.services;
    const { width, height } = stage.size;
    const camera = this.#camera;
    mixer.setPaused(true);
    if (width !== this.#window.peek().width || height !== this.#window.peek().height)
      this.#window.value = { width, height };
    this.#readKeys(seconds);
    camera.view = this.view.peek();
    this.#presenter.frame({ seconds: 0, realSeconds: 0, camera: camera.place, bare: true });
    stage.atmosphere.weather.hour = this.hour.peek() - this.#hourShift;
    const ahead = stage.camera.getWorldDirection(direction);
    const depth = ahead.dot(camera.orbit.target) - ahead.dot(stage.camera.position);
    this.#lens.focus.value = Math.max(stage.camera.near, depth) * 2 ** this.focus.peek();
    this.#lens.blur.value = this.blur.peek();
    this.focusMetres.value = this.#lens.focus.value;
  }

  draw(): void {
    const { stage } = this.services;
    if (this.#shotDue) this.#save();
    stage.render(0);
  }

  shoot(): void {
    if (this.saving.peek()) return;
    this.saving.value = this.#shotDue = true;
  }

  leave(): void {
    this.services.pop();
  }

  overlay(): VNode {
    return <PhotoOverlay photo={this} />;
  }

  status(): Record<string, unknown> {
    const { hour, view, blur, focusMetres, size, saving } = this;
    return {
      hour: hour.peek(),
      view: view.peek(),
      blur: blur.peek(),
      focus: focusMetres.peek(),
      size: size.peek(),
      saving: saving.peek(),
      camera: this.services.stage.camera.position.toArray(),
    };
  }

  /** A replay may be dropped on it, and must not be seen through its lens. */
  coveredChanged(covered: boolean): void {
    this.services.stage.setEffect(covered ? undefined : this.#lens.effect);
  }

  qualityChanged(): void {
    this.#presenter.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.#presenter.showColliders(shown);
  }

  dispose(): void {
    const { stage } = this.services;
    for (const aid of this.#aids) aid.layers.enable(0);
    stage.atmosphere.weather.hour = this.#hourBefore;
    stage.setEffect(undefined);
  }

  #readKeys(seconds: number): void {
    const { actions, hour, blur, controlsShown } = this;
    const later = actions.axis('earlier', 'later') * seconds * KEY_RATES.hour;
    const blurrier = actions.axis('lessBlur', 'moreBlur') * seconds * KEY_RATES.blur;
    if (later !== 0) hour.value = MathUtils.euclideanModulo(hour.peek() + later, 24);
    blur.value = MathUtils.clamp(blur.peek() + blurrier, 0, 1);
    if (actions.pressed('hide')) controlsShown.value = !controlsShown.peek();
    if (actions.pressed('shoot')) this.shoot();
    if (actions.pressed('leave')) this.leave();
    this.#camera.read(seconds);
  }

  #save(): void {
    const { stage, notify } = this.services;
    const { width, height } = this.size.peek();
    const picture = createPicture({ width, height });
    this.#shotDue = false;
    drawPicture(stage, picture, 0);
    stage.resize(stage.size.x, stage.size.y);
    picture.toBlob((file) => {
      this.saving.value = false;
      if (!file)
        return notify(() => i18n._('The browser could not make a photo this large. Try a smaller size.'));
      download(photoName(new Date()), file);
      notify(() => i18n._('Photo saved'));
    });
  }
}
