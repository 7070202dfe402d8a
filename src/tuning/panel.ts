import GUI from 'lil-gui';
import { formatNumber } from '#i18n/format.ts';
import { i18n, shownLanguage } from '#i18n/i18n.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import type { Screen } from '#platform/screen.ts';
import { addButton, addNote } from './controls.ts';
import { isRules } from './dials.ts';
import type { FrameMeasures, PanelHost } from './host.ts';
import { listenToKeys } from './panel-keys.ts';
import { addPresetFolder } from './preset-folder.ts';
import { PanelSearch } from './search.ts';
import { type PanelScreen, type PanelTool, SIDES_FOLDER, type ToolContext } from './tool.ts';
import { PanelToolbar } from './toolbar.ts';
import { addTunableFolder, type DialControl, folderId, folderIn } from './tunable-folder.ts';
import './panel.css';

const READOUT_MILLISECONDS = 250;
/** The keys that the gamepad's on-screen keyboard offers for each kind of field. */
const FIELD_KEYS = { '.lil-number input': '1234567890.-', '.lil-color [type=text]': '0123456789abcdef' };

/** The panel's stay on one screen. */
interface Visit {
  readonly screen: PanelScreen;
  readonly subject: unknown;
  /** Once they have been downloaded. */
  tools?: readonly PanelTool[];
  /** What the folders were last built from. */
  contents?: string;
}

/** What a screen's tools work on. It may be replaced, as Sortie's presenter is after a refit, and they go with it. */
function subjectOf(screen: PanelScreen): unknown {
  return screen.inner ?? screen.presenter;
}

/** The tuning panel, built with lil-gui. Its controls come from the tunables and tools of the screen that is open. */
export class Panel {
  readonly #host: PanelHost;
  readonly #gui: GUI;
  readonly #search: PanelSearch;
  readonly #readout: HTMLElement;
  /** The ids of the folders that are open, on this screen or when they were last seen. */
  readonly #opened = new Set<string | undefined>();
  #dials: DialControl[] = [];
  #visit: Visit | undefined;
  #lastReadout = 0;

  constructor(host: PanelHost) {
    const gui = new GUI({
      container: host.container,
      width: 330,
      closeFolders: true,
      injectStyles: false,
    });
    this.#host = host;
    this.#gui = gui;
    const { domElement } = gui;
    // lil-gui's own touch sizes are too small for a finger.
    domElement.classList.remove('lil-allow-touch-styles');
    Object.assign(domElement, { role: 'region' }).dataset.sidePanel = '';
    shownLanguage.subscribe(() => {
      gui.title(
        i18n._({
          id: 'Tuning',
          comment: 'A set of values for the game’s dials, which are its adjustable parameters.',
        }),
      ).domElement.ariaLabel = i18n._('Tuning panel');
      this.#lastReadout = 0;
    });
    this.#search = new PanelSearch(gui, new PanelToolbar(gui, host).element);
    this.#readout = addNote(gui);
    this.#readout.classList.add('panel-readout');
    addPresetFolder(gui, host);
    listenToKeys(gui, host);
    gui.onFinishChange(() => host.session.endStep());
    host.session.watch(() => {
      for (const dial of this.#dials) dial.update();
    });
  }

  show(shown: boolean): void {
    this.#gui.show(shown).domElement.hidden = !shown;
  }

  /** Called after every frame, since the tools go on while the panel is closed. */
  follow(screen: Screen, measures: FrameMeasures): void {
    if (this.#visit && (screen !== this.#visit.screen || subjectOf(screen) !== this.#visit.subject))
      this.#leave();
    for (const tool of this.#visit?.tools ?? []) tool.frame?.();
    if (this.#gui._hidden) return;
    const visit = this.#visit ?? this.#enter(screen);
    const { level } = this.#host.services.stage.quality;
    const contents = [level, i18n.locale, screen.online, screen.tunableSets.map(({ id }) => id)].join();
    if (visit.tools && contents !== visit.contents) {
      visit.contents = contents;
      this.#rebuild(screen, visit.tools);
    }
    this.#showMeasures(measures);
  }

  #enter(screen: PanelScreen): Visit {
    const visit: Visit = { screen, subject: subjectOf(screen) };
    const loaders = [...(screen.panelTools ?? []), ...this.#host.tools];
    this.#visit = visit;
    Promise.allSettled(loaders.map((load) => load())).then((results) => {
      if (visit !== this.#visit) return;
      const context = this.#contextFor(screen);
      visit.tools = results.flatMap((result) =>
        result.status === 'fulfilled' ? [result.value(context)] : [],
      );
      if (visit.tools.length < loaders.length)
        this.#host.services.notify(() =>
          i18n._('Some of the panel’s tools could not be downloaded. Check the connection and reload.'),
        );
    });
    return visit;
  }

  #leave(): void {
    this.#removeFolders();
    for (const tool of this.#visit?.tools ?? []) tool.dispose?.();
    this.#visit = undefined;
  }

  #contextFor(screen: Screen): ToolContext {
    const gui = this.#gui;
    const { services, session, close } = this.#host;
    return {
      services,
      screen,
      session,
      close,
      folder: (...path) => path.reduce(folderIn, gui),
      reveal: (tunable) => this.#reveal(tunable),
      get shown() {
        return !gui._hidden;
      },
    };
  }

  #removeFolders(): void {
    this.#search.suspend();
    for (const folder of this.#gui.foldersRecursive()) {
      if (folder._closed) this.#opened.delete(folderId(folder));
      else this.#opened.add(folderId(folder));
    }
    for (const folder of this.#gui.folders.filter(folderId)) folder.destroy();
    this.#dials = [];
  }

  #rebuild(screen: Screen, tools: readonly PanelTool[]): void {
    const gui = this.#gui;
    const { services, session } = this.#host;
    const { scrollTop } = gui.$children;
    this.#removeFolders();
    this.#addInspection(screen);
    this.#addSides();
    for (const tool of tools) tool.addControls();
    this.#dials = [...screen.tunableSets, ENVIRONMENT]
      .filter((set) => !(screen.online && isRules(set)))
      .flatMap((set) => addTunableFolder(gui, services.tunables.of(set), session));
    gui.$children.append(this.#readout);
    this.#disableMissingEffects();
    for (const [selector, keys] of Object.entries(FIELD_KEYS))
      for (const field of gui.domElement.querySelectorAll<HTMLElement>(selector)) field.dataset.keys = keys;
    for (const folder of gui.foldersRecursive().filter(folderId))
      folder.open(this.#opened.has(folderId(folder)));
    this.#search.apply();
    gui.$children.scrollTop = scrollTop;
  }

  #showMeasures({ frameMs, scriptMs, drawCalls, triangles }: FrameMeasures): void {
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

  #dial(tunable: string): DialControl | undefined {
    return this.#dials.find(({ id }) => id === tunable);
  }

  #reveal(tunable: string): void {
    const control = this.#dial(tunable)?.control;
    if (!control) return;
    this.#search.clear();
    for (let folder: GUI | undefined = control.parent; folder; folder = folder.parent) folder.open();
    const list = this.#gui.$children;
    list.scrollTop +=
      control.parent.domElement.getBoundingClientRect().top - list.getBoundingClientRect().top;
  }

  #disableMissingEffects(): void {
    const { quality } = this.#host.services.stage;
    for (const effect of (['bloom', 'occlusion'] as const).filter((effect) => !quality[effect])) {
      this.#dial(`${ENVIRONMENT.id}.${effect}`)
        ?.control.disable()
        .name(i18n._('{label} (needs higher quality)', { label: i18n._(ENVIRONMENT.table[effect].label) }));
    }
  }

  #addInspection(screen: Screen): void {
    const { inspection } = this.#host;
    const folder = folderIn(this.#gui, /*i18n*/ { id: 'Inspect' });
    if (screen.online)
      addNote(folder, i18n._('Others are playing too, so the physics and the clock are fixed.'));
    else {
      folder.add(inspection, 'speed', 0.05, 1, 0.05).name(i18n._('Slow motion (×)'));
      const frozen = folder
        .add(inspection, 'frozen')
        .name(i18n._({ id: 'Freeze', comment: 'A verb: stop time.' }));
      addButton(folder, i18n._('Single step'), () => {
        frozen.setValue(true);
        inspection.steps++;
      });
    }
    if (screen.showColliders) {
      folder
        .add(inspection, 'colliders')
        .name(i18n._('Collider wireframes'))
        .onChange((shown: boolean) => screen.showColliders?.(shown));
      screen.showColliders(inspection.colliders);
    }
    for (const action of (!screen.online && screen.panelActions) || [])
      folder.add(action, 'run').name(action.label);
  }

  #addSides(): void {
    const { session, services } = this.#host;
    const folder = folderIn(this.#gui, SIDES_FOLDER);
    addNote(
      folder,
      i18n._('The dials hold one of two tunings. The B key swaps them, as does the button above.'),
    );
    addButton(folder, i18n._('Copy this tuning to the other'), () => {
      session.copyToOther();
      services.notify(() => i18n._('Tunings A and B are now the same.'));
    });
  }
}
