import { Group, type Vector3 } from 'three/webgpu';
import type { Preview } from '#editor/tools/preview.ts';
import type { ToolState } from '#editor/tools/tool-state.ts';
import { FallLines } from '#golf/view/aim/fall-lines.ts';
import { PathLine } from '#golf/view/aim/path-line.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { initialFrameState } from '#golf/view/model/frame-state.ts';
import type { SceneModel } from '#golf/view/model/model.ts';
import { GolfResources } from '#golf/view/model/resources.ts';
import { kitProp, loadKitsFor } from '#golf/view/scenery/hole-props.ts';
import { GolfScenery } from '#golf/view/scenery/scenery.ts';
import { HoleSite } from '#golf/view/scenery/site.ts';
import { ShadowFitter } from '#golf/view/shadows.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import { completed } from '#platform/model/build-steps.ts';
import type { Services } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type CourseWorld, type Hole, hasShapes, SHAPE_LISTS } from '#sim/golf/course/course.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { compiledDraft } from '#sim/golf/edit/load.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { BuildArea } from './build-area.ts';
import { TileGhost } from './ghost.ts';
import { HoleModel } from './hole-model.ts';
import { drawMarkers } from './markers.ts';
import { GridLines, Marks } from './marks.ts';

const PROOF_LINE = { colour: 0xffd21f, width: 0.06, dash: 1.5, pace: 6, from: 0 };
/** The grid lies this far under its level's floors, which on the lowest is just above the lawn. */
const GRID_DEPTH = 0.13;

function drawsAlike(a: Hole, b: Hole): boolean {
  return (['tiles', 'scenery', ...SHAPE_LISTS] as const).every((list) => a[list] === b[list]);
}

/** Draws the hole being edited: the game's own models and scenery, with the editor's marks over them. */
export class EditorView {
  readonly resources: GolfResources;
  world: CourseWorld | undefined;
  look!: GolfWorld;
  readonly #root = new Group();
  readonly #model: HoleModel;
  readonly #ghost: TileGhost;
  readonly #marks = new Marks();
  readonly #grid = new GridLines();
  readonly #proof: PathLine;
  readonly #fallLines: FallLines;
  /** The hole as it last was at rest, which the fall lines are traced on. */
  #sloped: { readonly hole: CompiledHole; readonly floor: FloorFinder } | undefined;
  readonly #shadows = new ShadowFitter();
  readonly #frame: FrameState;
  #surroundings: { readonly area: BuildArea; readonly scenery: GolfScenery } | undefined;
  #hole: Hole | undefined;
  #restsUntil = 0;
  /** The props whose kits have been asked for, and how many downloads are under way. */
  readonly #asked = new Set<string>();
  #fetching = 0;
  /** Whether the hole shown is known to fit the build area. */
  #fitted = false;

  constructor(services: Pick<Services, 'stage' | 'tunables'>) {
    const { stage } = services;
    this.resources = new GolfResources(services);
    this.#model = new HoleModel(this.resources);
    this.#ghost = new TileGhost(this.resources);
    this.#proof = new PathLine(PROOF_LINE, stage.atmosphere.seconds);
    this.#fallLines = new FallLines(stage.atmosphere.seconds);
    this.#frame = initialFrameState(compileTiles([]), stage.camera.position);
    this.#root.add(
      this.resources.speck.group,
      this.resources.sea.group,
      this.#model.group,
      this.#ghost.group,
      this.#fallLines.group,
      ...this.#overlays.map(({ mesh }) => mesh),
    );
  }

  get tunableSets(): readonly TunableSet[] {
    return this.resources.tunableSetsOf(this.#models.flatMap(({ surfaces }) => [...surfaces]));
  }

  get #models(): SceneModel[] {
    return [this.#model.model, this.#surroundings?.scenery].filter((model) => model !== undefined);
  }

  get #overlays(): (Marks | GridLines | PathLine)[] {
    return [this.#grid, this.#marks, this.#proof];
  }

  /** Takes the stage. It may build shaders, so it belongs behind the loading screen. */
  async enter(world: CourseWorld): Promise<void> {
    this.look = await GOLF_WORLDS[world].load();
    this.world = world;
    this.resources.setWorld(world);
    this.resetBuildArea();
    this.#model.clear();
    this.resources.stage.scene.add(this.#root);
  }

  /** Leaves the stage to a trial round, and keeps its shaders for the return. */
  leave(): void {
    this.#root.removeFromParent();
  }

  /** The next `showHole` lays out a new build area. */
  resetBuildArea(): void {
    this.#surroundings?.scenery.dispose();
    this.#surroundings = this.#hole = undefined;
  }

  /** The scenery makes room only when the builder is `atRest`, so that a drag is never held up. */
  showHole(hole: Hole, atRest: boolean): void {
    const isShown = this.#hole !== undefined && drawsAlike(hole, this.#hole);
    this.#fitted &&= isShown;
    if (atRest && !this.#fitted) {
      const ground = this.#surroundings?.scenery.site.ground;
      if (!this.#surroundings?.area.holds(hole)) this.#buildSurroundings(hole);
      if (ground !== this.#surroundings!.scenery.site.ground) this.#model.clear();
      this.#fitted = true;
    }
    const began = performance.now();
    if ((isShown && this.#hole) || !this.#surroundings || (!atRest && began < this.#restsUntil)) return;
    const { palette, terrain } = this.look;
    const { ground, sea } = this.#surroundings.scenery.site;
    this.#hole = hole;
    this.#model.show(hole, palette, { ground, sea, isLand: () => terrain.kind === 'island' });
    // During a drag, shapes are modelled for at most half of the time, so that the handles keep up with the pointer.
    this.#restsUntil = hasShapes(hole) ? 2 * performance.now() - began : 0;
    this.#fetchKits(hole);
  }

  shows(hole: Hole): boolean {
    return this.#hole !== undefined && drawsAlike(hole, this.#hole) && !this.#fetching;
  }

  showTools(tools: ToolState, preview: Preview): void {
    this.#ghost.show(preview, this.look.palette);
    this.#marks.draw(() => drawMarkers(this.#marks, tools, preview));
  }

  /** Those of a hole with shapes, or without one none. */
  showFallLines(draft: Hole | undefined): void {
    const hole = draft && hasShapes(draft) ? compiledDraft(draft) : undefined;
    if (hole && hole !== this.#sloped?.hole) this.#sloped = { hole, floor: new FloorFinder(hole) };
    this.#fallLines.shown = hole !== undefined;
    if (this.#sloped) this.#fallLines.follow(this.#sloped.hole, this.#sloped.floor);
  }

  showProof(path: readonly Vec3[] | undefined): void {
    this.#proof.draw(path?.map(({ x, y, z }) => ({ x, y: y + 0.03, z })));
  }

  /** After the camera has moved. `focus` is what it looks at, which trees make way for. */
  frame(seconds: number, focus: Vector3, level: number): void {
    const { resources } = this;
    const frame = this.#frame;
    frame.seconds += seconds;
    frame.step = seconds;
    frame.ball.copy(focus).y += 1;
    this.#ghost.hover(frame);
    this.#grid.moveTo(focus.x, level * LEVEL_HEIGHT - GRID_DEPTH, focus.z);
    if (!this.#surroundings) return;
    this.#shadows.follow(resources.stage, this.#surroundings.area.blank.bounds);
    this.#surroundings.scenery.follow(resources.stage.camera);
    const views = resources.viewpoints();
    for (const model of this.#models) {
      model.animate(frame);
      model.cull(views);
    }
  }

  dispose(): void {
    this.resetBuildArea();
    this.leave();
    for (const { mesh } of this.#overlays)
      for (const owned of [mesh, mesh.geometry, mesh.material]) owned.dispose();
    for (const owned of [this.#model, this.#ghost, this.#fallLines, this.resources]) owned.dispose();
  }

  #fetchKits({ scenery = [] }: Hole): void {
    const wanted = scenery.filter(({ prop }) => !kitProp(prop) && !this.#asked.has(prop));
    if (wanted.length === 0) return;
    for (const { prop } of wanted) this.#asked.add(prop);
    this.#fetching++;
    loadKitsFor(wanted).finally(() => {
      this.#fetching--;
      this.#hole = undefined;
    });
  }

  #buildSurroundings(hole: Hole): void {
    this.resetBuildArea();
    const area = new BuildArea(hole);
    const site = new HoleSite(area.blank, this.look.terrain);
    const scenery = completed(GolfScenery.build(this.resources, site, this.look));
    scenery.enter();
    this.#surroundings = { area, scenery };
    this.#root.add(scenery.group);
  }
}
