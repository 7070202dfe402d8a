import GUI from 'lil-gui';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import type { Screen } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { FrameMeasures, PanelHost } from './host.ts';
import { listenToKeys } from './panel-keys.ts';
import { addPresetFolder } from './preset-folder.ts';
import { addTunableFolder, folderId, folderIn } from './tunable-folder.ts';
import './panel.css';

const READOUT_MILLISECONDS = 250;
/** The keys that the gamepad's on-screen keyboard offers for each kind of field. */
const FIELD_KEYS = { '.lil-number input': '1234567890.-', '.lil-color [type=text]': '0123456789abcdef' };

/** The tuning panel, built with lil-gui. Its controls come from the tuning tables of the screen that is open. */
export class Panel {
  readonly #host: PanelHost;
  readonly #gui: GUI;
  readonly #readout = document.createElement('p');
  #screenFolders: GUI[] = [];
  #screen: Screen | undefined;
  #contents = '';
  #lastReadout = 0;

  constructor(host: PanelHost) {
    this.#host = host;
    this.#gui = new GUI({
      container: host.container,
      title: i18n._('Tuning'),
      width: 330,
      closeFolders: true,
      injectStyles: false,
    });
    const { domElement, $children } = this.#gui;
    // lil-gui's own touch sizes are too small for a finger.
    domElement.classList.remove('lil-allow-touch-styles');
    Object.assign(domElement, { role: 'region', ariaLabel: i18n._('Tuning panel') }).dataset.sidePanel = '';
    this.#readout.className = 'panel-readout';
    $children.append(this.#readout);
    this.#gui.add(host, 'close').name(i18n._('Close panel'));
    addPresetFolder(this.#gui, host);
    listenToKeys(this.#gui, host);
  }

  show(shown: boolean): void {
    this.#gui.show(shown).domElement.hidden = !shown;
  }

  /** Called every frame while the panel shows. */
  follow(screen: Screen, { frameMs, scriptMs, drawCalls, triangles }: FrameMeasures): void {
    const contents = this.#host.stage.quality.level + screen.tunableSets.map(({ id }) => id);
    if (screen !== this.#screen || contents !== this.#contents)
      this.#rebuild(screen, [...screen.tunableSets, ENVIRONMENT]);
    this.#screen = screen;
    this.#contents = contents;
    if (performance.now() - this.#lastReadout < READOUT_MILLISECONDS) return;
    this.#lastReadout = performance.now();
    this.#readout.textContent = [
      i18n._('{frame} ms a frame, {script} in script', {
        frame: formatNumber(frameMs, 1),
        script: formatNumber(scriptMs, 1),
      }),
      i18n._(
        '{drawCalls, plural, one {# draw call} other {# draw calls}}, {triangles, plural, one {# triangle} other {# triangles}}',
        { drawCalls, triangles: Math.round(triangles) },
      ),
    ].join('\n');
  }

  #rebuild(screen: Screen, sets: readonly TunableSet[]): void {
    const gui = this.#gui;
    const opened = new Set(this.#screenFolders.filter((folder) => !folder._closed).map(folderId));
    for (const folder of this.#screenFolders) folder.destroy();
    const fixedCount = gui.folders.length;
    this.#addInspection(screen);
    for (const set of sets) addTunableFolder(gui, this.#host.tunables.of(set));
    this.#disableMissingEffects();
    for (const [selector, keys] of Object.entries(FIELD_KEYS))
      for (const field of gui.domElement.querySelectorAll<HTMLElement>(selector)) field.dataset.keys = keys;
    this.#screenFolders = gui.folders.slice(fixedCount);
    for (const folder of this.#screenFolders) folder.open(opened.has(folderId(folder)));
  }

  #disableMissingEffects(): void {
    const { quality } = this.#host.stage;
    for (const effect of (['bloom', 'occlusion'] as const).filter((effect) => !quality[effect])) {
      const tunable = `${ENVIRONMENT.id}.${effect}`;
      const controller = this.#gui
        .controllersRecursive()
        .find(({ domElement }) => domElement.dataset.tunable === tunable);
      controller
        ?.disable()
        .name(i18n._('{label} (needs higher quality)', { label: i18n._(ENVIRONMENT.table[effect].label) }));
    }
  }

  #addInspection(screen: Screen): void {
    const { inspection } = this.#host;
    const folder = folderIn(this.#gui, /*i18n*/ { id: 'Inspect' });
    folder.add(inspection, 'speed', 0.05, 1, 0.05).name(i18n._('Slow motion (×)'));
    const frozen = folder.add(inspection, 'frozen').name(i18n._('Freeze'));
    const step = (): void => {
      frozen.setValue(true);
      inspection.steps++;
    };
    folder.add({ step }, 'step').name(i18n._('Single step'));
    if (screen.showColliders) {
      folder
        .add(inspection, 'colliders')
        .name(i18n._('Collider wireframes'))
        .onChange((shown: boolean) => screen.showColliders?.(shown));
      screen.showColliders(inspection.colliders);
    }
    for (const action of screen.panelActions ?? []) folder.add(action, 'run').name(action.label);
  }
}
