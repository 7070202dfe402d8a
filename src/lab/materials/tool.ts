// The material lab's controls in the tuning panel.
import type GUI from 'lil-gui';
import type { Controller } from 'lil-gui';
import type { Vector2Like } from 'three/webgpu';
import { i18n } from '#i18n/i18n.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { chooseFile } from '#platform/storage/pick-file.ts';
import { type FinishSet, isFinishSet, MATERIALS_GROUP } from '#platform/tunables/finish.ts';
import { addButton } from '#tuning/controls.ts';
import type { PanelTool, ToolContext } from '#tuning/tool.ts';
import { sidePanel } from '#ui/focus.ts';
import { CHANNEL_NAMES } from './channel-views.ts';
import { looksLikeImage } from './image-file.ts';
import { ImageIntake } from './image-intake.ts';
import { MaterialLab } from './lab.ts';
import { dialsOfFinish } from './library.ts';
import { MAP_SLOTS, type MapSlot } from './maps.ts';
import { imageKey, SKY_KEY } from './own-images.ts';
import { createPickLayer, pointOf } from './pick-layer.ts';
import './tool.css';

const IMAGE_BUTTONS = {
  colour: {
    add: /*i18n*/ { id: 'Use a colour image…' },
    remove: /*i18n*/ { id: 'Remove colour image {file}' },
  },
  normal: {
    add: /*i18n*/ { id: 'Use a normal image…' },
    remove: /*i18n*/ { id: 'Remove normal image {file}' },
  },
  roughness: {
    add: /*i18n*/ { id: 'Use a roughness image…' },
    remove: /*i18n*/ { id: 'Remove roughness image {file}' },
  },
  sky: { add: /*i18n*/ { id: 'Use an HDR or EXR sky…' }, remove: /*i18n*/ { id: 'Remove sky {file}' } },
} as const;

const DOUBLE_CLICK_MILLISECONDS = 400;

/** Where a file that is dropped on a part of the panel goes. */
interface DropTarget {
  readonly surface: FinishSet;
  readonly slot?: MapSlot;
}

function controllerOf(folder: GUI, tunable: string): Controller | undefined {
  return folder.controllers.find(({ domElement }) => domElement.dataset.tunable === tunable);
}

/** For a button that changes its meaning when it is pressed. */
function ignoringDoubleClicks(run: () => void): () => void {
  let pressedAt = -Infinity;
  return () => {
    if (performance.now() - pressedAt < DOUBLE_CLICK_MILLISECONDS) return;
    pressedAt = performance.now();
    run();
  };
}

class MaterialTool implements PanelTool {
  readonly #context: ToolContext;
  readonly #lab: MaterialLab;
  readonly #intake: ImageIntake;
  readonly #listening = new AbortController();
  readonly #dropTargets = new WeakMap<Element, DropTarget>();
  /** Each keeps one control true to the images and dials. */
  #refreshers: (() => void)[] = [];
  #pickButton: HTMLElement | undefined;
  #pickLayer: HTMLElement | undefined;

  constructor(context: ToolContext) {
    this.#context = context;
    this.#lab = MaterialLab.of(context.services);
    this.#intake = new ImageIntake(context.services, this.#lab.images);
    const { signal } = this.#listening;
    window.addEventListener('drop', (event) => this.#dropped(event), { capture: true, signal });
  }

  addControls(): void {
    const { folder, screen } = this.#context;
    const surfaces = screen.tunableSets.filter(isFinishSet);
    this.#refreshers = [];
    if (surfaces.length > 0) {
      const run = (): void => (this.#pickLayer ? this.#endPicking() : this.#beginPicking());
      const { domElement } = addButton(
        folder(MATERIALS_GROUP),
        i18n._('Pick a surface'),
        ignoringDoubleClicks(run),
      );
      this.#pickButton = domElement.querySelector('button')!;
    }
    for (const surface of surfaces) this.#addSurfaceControls(surface);
    const sky = folder(ENVIRONMENT.label, ENVIRONMENT.table.hourShift.group);
    this.#addImageButton(sky, 'sky', SKY_KEY, (file) => this.#intake.takeSky(file));
    for (const key of ['hourShift', 'clouds'])
      this.#enableWhile(sky, `${ENVIRONMENT.id}.${key}`, () => !this.#lab.images.sky);
    const views = Object.entries(CHANNEL_NAMES).map(([view, name]) => [i18n._(name), view]);
    folder(/*i18n*/ { id: 'Inspect', comment: 'A heading over debugging tools.' })
      .add(this.#lab, 'view', Object.fromEntries(views))
      .name(i18n._({ id: 'Channel', comment: 'A part of the rendered picture, such as its normals.' }));
    this.frame();
  }

  frame(): void {
    if (!this.#context.shown) this.#endPicking();
    else for (const refresh of this.#refreshers) refresh();
  }

  dispose(): void {
    this.#listening.abort();
    this.#endPicking();
    // The next screen may be opened with the panel closed, and nothing to say why it looks so.
    if (!this.#context.shown) this.#lab.view = 'lit';
  }

  #addSurfaceControls(surface: FinishSet): void {
    const { images, finder } = this.#lab;
    const folder = this.#context.folder(MATERIALS_GROUP, surface.label);
    const tunables = this.#context.services.tunables.of(surface);
    folder.onChange(({ controller }) => {
      if (controller === controllerOf(folder, `${surface.id}.finish`))
        tunables.load(dialsOfFinish(tunables.values.finish));
    });
    folder.$title.addEventListener('click', () => folder._closed || finder.show(surface));
    this.#dropTargets.set(folder.domElement, { surface });
    for (const slot of MAP_SLOTS) {
      const take = (file: File): Promise<void> => this.#intake.takeMap(file, surface, slot);
      this.#dropTargets.set(this.#addImageButton(folder, slot, imageKey(surface.id, slot), take), {
        surface,
        slot,
      });
    }
    this.#enableWhile(
      folder,
      `${surface.id}.patternScale`,
      () =>
        tunables.values.finish > 0 || MAP_SLOTS.some((slot) => images.maps.has(imageKey(surface.id, slot))),
    );
  }

  #enableWhile(folder: GUI, tunable: string, applies: () => boolean): void {
    this.#refreshers.push(() => controllerOf(folder, tunable)?.enable(applies()));
  }

  /** A button that asks for a file, or removes the one that is in use. */
  #addImageButton(folder: GUI, kind: MapSlot | 'sky', key: string, take: (file: File) => void): HTMLElement {
    const { images } = this.#lab;
    const inUse = (): string | undefined => (kind === 'sky' ? images.sky : images.maps.get(key))?.name;
    const run = async (): Promise<void> => {
      if (inUse() !== undefined) return void images.put(key, undefined);
      const file = await chooseFile(kind === 'sky' ? '.hdr,.exr' : 'image/*');
      if (file) take(file);
    };
    const controller = addButton(folder, '', ignoringDoubleClicks(run));
    const { add, remove } = IMAGE_BUTTONS[kind];
    let shown: string | undefined | null = null;
    controller.domElement.classList.add('image-button');
    // The panel adds the dials next, and this belongs below them.
    queueMicrotask(() => folder.$children.append(controller.domElement));
    this.#refreshers.push(() => {
      const file = inUse();
      if (file === shown) return;
      shown = file;
      controller.name(file === undefined ? i18n._(add) : i18n._(remove.id, { file }));
      const button = controller.domElement.querySelector('button')!;
      if (file === undefined) button.dataset.gesture = 'file';
      else delete button.dataset.gesture;
    });
    return controller.domElement;
  }

  #beginPicking(): void {
    this.#pickLayer = createPickLayer({
      pick: (point, pointed) => this.#pick(point, pointed),
      cancel: () => {
        this.#endPicking();
        this.#pickButton?.focus();
      },
    });
    sidePanel()?.before(this.#pickLayer);
    // The panel lets go of the focus after a click, so the layer takes it once that is over.
    setTimeout(() => this.#pickLayer?.focus());
  }

  #endPicking(): void {
    this.#pickLayer?.remove();
    this.#pickLayer = undefined;
  }

  async #pick(point: Vector2Like, pointed: boolean): Promise<void> {
    const { services, screen } = this.#context;
    const surface = await this.#lab.finder.surfaceAt(point);
    if (!this.#pickLayer) return;
    if (!surface || !screen.tunableSets.includes(surface))
      return services.notify(() => i18n._('There is no surface to restyle there.'));
    // Left a moment longer, it takes the second click of a double click, which would strike the ball.
    const layer = this.#pickLayer;
    this.#pickLayer = undefined;
    layer.classList.add('done');
    setTimeout(() => layer.remove(), DOUBLE_CLICK_MILLISECONDS);
    const finish = this.#reveal(surface)?.domElement.querySelector('select');
    if (!pointed) finish?.focus();
  }

  /** Opens this surface's folder alone, and gives the control of its finish. */
  #reveal(surface: FinishSet): Controller | undefined {
    const { folder, reveal } = this.#context;
    for (const other of folder(MATERIALS_GROUP).folders) other.close();
    reveal(`${surface.id}.finish`);
    this.#lab.finder.show(surface);
    return controllerOf(folder(MATERIALS_GROUP, surface.label), `${surface.id}.finish`);
  }

  async #dropped(event: DragEvent): Promise<void> {
    const files = [...(event.dataTransfer?.files ?? [])].filter(looksLikeImage);
    if (!this.#context.shown || files.length === 0) return;
    event.preventDefault();
    const path = event.composedPath() as Element[];
    const target = path.map((element) => this.#dropTargets.get(element)).find(Boolean);
    const onPanel = path.includes(sidePanel()!);
    const surface = onPanel ? target?.surface : await this.#lab.finder.surfaceAt(pointOf(event));
    for (const file of files)
      this.#intake.takeAny(file, surface, files.length === 1 ? target?.slot : undefined);
  }
}

export function openMaterialTool(context: ToolContext): PanelTool {
  return new MaterialTool(context);
}
