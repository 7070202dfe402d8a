import { Group, type Material, Mesh, type PerspectiveCamera, PlaneGeometry } from 'three/webgpu';
import { GROUND_CHANNELS, HALO_CHANNELS } from '#flyer/view/channels.ts';
import { journeyViewOf } from '#flyer/view/course-view.ts';
import type { DrawnFlight } from '#flyer/view/drawn-flight.ts';
import type { FloatingOrigin } from '#flyer/view/floating-origin.ts';
import type { FlyerMaterials } from '#flyer/view/materials.ts';
import { MergedCopies } from '#flyer/view/merged-copies.ts';
import { MAX_SIGHT, type ViewRange } from '#flyer/view/view-range.ts';
import { i18n } from '#i18n/i18n.ts';
import { singleCopyOf } from '#platform/model/instanced-model.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import {
  CHUNK_LENGTH,
  chunkIndexAt,
  FlightCourse,
  type FlownCourse,
  type JourneyWorld,
} from '#sim/flyer/index.ts';
import { FLAT_QUADS, MOST_QUADS, SIDE_SIGNS } from './chunk-builder.ts';
import { ChunkView } from './chunk-view.ts';
import { type CourseLand, classicLandscape } from './landscape.ts';
import { Lookout } from './lookout.ts';

/** The chunks that are kept behind and ahead of each plane's own. */
const BEHIND = 1;
const AHEAD = 5;
const KEPT = BEHIND + 1 + AHEAD;
/** A chunk is built while its start comes from the first of these distances ahead to the second. */
const BUILT_FROM = AHEAD * CHUNK_LENGTH - 10;
const BUILT_BY = (AHEAD - 1) * CHUNK_LENGTH;
/** A curve, or a thing that overhangs its chunk, can bring a chunk nearer than its start by this share. */
const SHORTCUT = 0.16;
/** Metres behind the plane from which shadows still reach the picture. */
const KEPT_BEHIND = 45;
/** Metres from the plane within which a chunk's verges cast shadows, where not everything does. */
const VERGE_SHADOWS = { ahead: 140, behind: 13 };
/** A world is downloaded from this far off: just after take-off for the second, and before any of it is built. */
const DOWNLOADED_FROM = (AHEAD + 1) * CHUNK_LENGTH + 50;

/** The corridor runs toward -z. A camera whose direction has less z than this sees nothing behind the plane. */
const LOOKING_AHEAD = -0.85;

const lookout = new Lookout();

/** The worlds that show between two distances less than a world apart. */
function worldsBetween(course: FlownCourse, from: number, to: number): JourneyWorld[] {
  return SIDE_SIGNS.flatMap((side) =>
    [course.blendAt(from, side), course.blendAt(to, side)].flatMap((blend) => [blend.from, blend.to]),
  );
}

/** The static scenery: a fixed pool of chunk views that follows the planes, and the water under them. */
export class FlyerScenery {
  readonly land = new Group();
  chunks: readonly ChunkView[] = [];
  readonly sea: Mesh;
  readonly #material: Material;
  readonly #players: number;
  readonly #ground: MergedCopies;
  readonly #halos: MergedCopies;
  /** There is none while a journey's code is still on its way. */
  landscape: CourseLand | undefined;
  /** For a camera that may look back from high ground, where the sea cannot stand in for the land. */
  showsAllBehind = false;
  #course: FlownCourse | undefined;
  readonly #askedFor = new Set<JourneyWorld>();
  /** All that the merged ground and halos depend on. They are merged again when it changes. */
  #merged = '';
  #hasWater = false;
  /** The language of the signs that are built. */
  #language = i18n.locale;
  /** The quads that each chunk view holds. */
  #room = 0;
  /** Whether this frame leaves what can wait to the next. */
  #resting = false;
  /** Whether this frame has listed a chunk's triangles, for any camera. */
  #listed = false;
  /** A chunk out of sight whose new vertices go to the graphics card in this frame. */
  #uploading: ChunkView | undefined;

  constructor(materials: FlyerMaterials, players: number) {
    const count = players * KEPT;
    this.#material = materials.props;
    this.#players = players;
    this.#ground = new MergedCopies('ground', GROUND_CHANNELS, materials.ground, 4 * FLAT_QUADS * count);
    this.#halos = new MergedCopies('halos', HALO_CHANNELS, materials.halos, 4 * FLAT_QUADS * count);
    // The ground is drawn after what stands on it, and halos before all else that is transparent.
    Object.assign(this.#ground.mesh, { receiveShadow: true, renderOrder: 1 });
    this.#halos.mesh.renderOrder = -1;
    const square = new PlaneGeometry(3 * MAX_SIGHT, 3 * MAX_SIGHT, 20, 20).rotateX(-Math.PI / 2);
    const surface = new MeshBuilder(GROUND_CHANNELS).add(square, { channels: { sea: 1 } }).build();
    // Drawn after the land, which then hides most of it at no cost.
    this.sea = Object.assign(new Mesh(singleCopyOf(surface), materials.ground), {
      frustumCulled: false,
      name: 'sea',
      receiveShadow: true,
      renderOrder: 2,
    });
    this.land.add(this.#ground.mesh, this.#halos.mesh);
  }

  clear(): void {
    for (const view of this.chunks) view.release();
  }

  /** Turns to a course. What is built is kept if it looks the same, as for a retry. */
  follow(course: FlownCourse): void {
    const journey = journeyViewOf(course);
    const landscape =
      course instanceof FlightCourse ? classicLandscape(course.seed) : journey?.journeyLandscape(course);
    if (landscape?.name !== this.landscape?.name) {
      this.clear();
      this.#askedFor.clear();
    }
    this.#course = course;
    this.landscape = landscape;
  }

  /** The work done follows the metres flown, so it is spread evenly at any frame rate and speed. A `busy` frame does none that can wait. */
  stream(flight: DrawnFlight, distances: readonly number[], detail: number, busy: boolean): void {
    const { landscape } = this;
    this.#resting = busy && !this.#resting;
    if (!landscape) return;
    this.#makeRoom(landscape.roomFor?.(detail) ?? MOST_QUADS);
    for (const view of this.chunks) {
      const index = view.chunk?.index;
      if (index === undefined) continue;
      const wanted = distances.some((distance) => {
        const ahead = index - chunkIndexAt(distance);
        return ahead >= -BEHIND && ahead <= AHEAD;
      });
      const isStale = this.#language !== i18n.locale && landscape.hasWriting?.(view.chunk!);
      if (!wanted || isStale) view.release();
    }
    this.#language = i18n.locale;
    for (const distance of distances) {
      for (const world of worldsBetween(flight.course, distance, distance + DOWNLOADED_FROM))
        this.#download(landscape, world);
      const centre = chunkIndexAt(distance);
      for (let index = centre - BEHIND; index <= centre + AHEAD; index++) {
        const share = (BUILT_FROM - (index * CHUNK_LENGTH - distance)) / (BUILT_FROM - BUILT_BY);
        if (share >= 1 || (share > 0 && !this.#resting))
          this.#viewOf(flight, landscape, index, detail).buildTo(share);
      }
    }
  }

  /** Once a frame: shows what any camera can see, from these distances along the corridor. */
  show(origin: FloatingOrigin, distances: readonly number[], range: ViewRange, night: boolean): void {
    let merged = `${origin.space} ${night} ${range.lean}`;
    this.#uploading = undefined;
    this.#listed = false;
    for (const view of this.chunks) {
      view.shown = distances.some((distance) => this.#inSight(view, distance, range));
      if (!view.chunk) continue;
      origin.fromChunk(view.group.position.set(0, 0, 0), view.chunk.index);
      if (view.shown) {
        view.flush();
        merged += ` ${view.chunk.index}/${view.serial}`;
      }
      // One upload ahead of need a frame at most, since each is a draw call.
      else if (!this.#uploading && view.flush()) this.#uploading = view;
    }
    if (merged !== this.#merged) this.#merge(night, range);
    this.#merged = merged;
  }

  /** Before each camera draws: leaves out what it cannot see, and shadows that fall too far off. */
  narrowTo(
    index: number,
    camera: PerspectiveCamera,
    distance: number,
    range: ViewRange,
    fogFar: number,
  ): void {
    const aimedAt = ({ group }: ChunkView): Lookout =>
      lookout.aim(camera, group.position, fogFar, range.finest);
    let stalest: ChunkView | undefined;
    let most = 0.5;
    for (const view of this.chunks) {
      if (!this.#inSight(view, distance, range)) continue;
      const staleness = view.props[index]!.staleness(aimedAt(view));
      this.#listed ||= staleness >= 1;
      if (staleness >= 1) view.props[index]!.list(lookout);
      else if (staleness > most) [stalest, most] = [view, staleness];
    }
    // One list is made early, so that several seldom fall due in one frame.
    if (stalest && !this.#resting && !this.#listed) {
      stalest.props[index]!.list(aimedAt(stalest));
      this.#listed = true;
    }
    for (const view of this.chunks) {
      const seen = this.#inSight(view, distance, range);
      for (const [owner, mesh] of view.props.entries()) mesh.show(seen && owner === index);
      const ahead = seen ? view.chunk!.start - distance : Number.POSITIVE_INFINITY;
      const near = ahead < VERGE_SHADOWS.ahead && ahead + CHUNK_LENGTH > -VERGE_SHADOWS.behind;
      view.castShadows(Math.max(0, ahead) < range.shadowReach, range.allShadows ? undefined : Number(near));
    }
    // The water also fills the gap behind the plane, where no land is kept.
    this.sea.visible = this.#hasWater || !this.land.parent?.visible || lookout.forward.z > LOOKING_AHEAD;
    // three.js uploads only what it draws, so that chunk draws one triangle, far off in the fog.
    if (this.#uploading && index === 0) this.#uploading.props[0]!.visible = true;
  }

  #inSight({ chunk }: ChunkView, distance: number, { sight }: ViewRange): boolean {
    const ahead = chunk ? chunk.start - distance : Number.POSITIVE_INFINITY;
    return ahead < sight * (1 + SHORTCUT) && (this.showsAllBehind || ahead + CHUNK_LENGTH > -KEPT_BEHIND);
  }

  #merge(night: boolean, { lean }: ViewRange): void {
    for (const { shown, builder, group } of this.chunks) {
      if (!shown) continue;
      const pose = { position: group.position, rotation: group.quaternion };
      this.#ground.add(builder.ground.buffers, pose);
      if (!lean && (night || builder.hasSunlight)) this.#halos.add(builder.halos.buffers, pose);
    }
    this.#ground.commit();
    this.#halos.commit();
    this.#hasWater = this.chunks.some(({ shown, chunk }) => shown && this.landscape!.showsWater(chunk!));
  }

  /** If the world comes late, what was built with its stand-in is built again. The app explains a failed download. */
  #download(landscape: CourseLand, world: JourneyWorld): void {
    if (landscape.has(world) || this.#askedFor.has(world)) return;
    this.#askedFor.add(world);
    landscape.load(world).then(() => {
      for (const view of this.chunks) {
        const start = view.chunk?.start;
        if (start !== undefined && worldsBetween(this.#course!, start, start + CHUNK_LENGTH).includes(world))
          view.release();
      }
    });
  }

  /** The pool is most of a flight's memory, so it starts no larger than the course and the quality need. */
  #makeRoom(room: number): void {
    if (room <= this.#room) return;
    this.#room = room;
    this.#merged = '';
    for (const { group } of this.chunks) disposeTree(group);
    this.chunks = Array.from(
      { length: this.#players * KEPT },
      () => new ChunkView(this.#material, this.#players, room),
    );
    this.land.add(...this.chunks.map(({ group }) => group));
  }

  #viewOf(
    { streamer, course }: DrawnFlight,
    landscape: CourseLand,
    index: number,
    detail: number,
  ): ChunkView {
    const held = this.chunks.find(({ chunk }) => chunk?.index === index);
    if (held) return held;
    const view = this.chunks.find(({ chunk }) => !chunk)!;
    view.assign(streamer.chunk(index) ?? course.buildChunk(index), landscape, detail);
    return view;
  }
}
