import { chunkIndexAt } from './corridor.ts';
import type { Chunk, FlownCourse } from './course.ts';

type ChunkSlot = { readonly index: number } /** Its sections are made first, one in each update. */ & (
  | { readonly state: 'queued'; readonly sections: readonly number[] }
  /** Ready before it is needed, so that a view can spread its own work over frames. */
  | { readonly state: 'built'; readonly chunk: Chunk }
  | { readonly state: 'live'; readonly chunk: Chunk }
  /** Left behind. It stays for one update, and is then forgotten. */
  | { readonly state: 'retired' }
);

/** In chunks from a plane's own: at least 800 m ahead is live. */
const LIVE_BEHIND = 1;
const LIVE_AHEAD = 4;
const QUEUED_AHEAD = 5;

/** Keeps the chunks around one or more planes. Chunks are pure, so its timing never changes a flight. */
export class Streamer {
  readonly #course: FlownCourse;
  readonly #slots = new Map<number, ChunkSlot>();
  #centres: number[] = [];
  #settled = false;

  constructor(course: FlownCourse) {
    this.#course = course;
  }

  get slots(): ReadonlyMap<number, ChunkSlot> {
    return this.#slots;
  }

  /** The chunk, if it is built or live. */
  chunk(index: number): Chunk | undefined {
    const slot = this.#slots.get(index);
    return slot && 'chunk' in slot ? slot.chunk : undefined;
  }

  /** Makes one section or chunk at most, unless a jump leaves some missing that must be live at once. */
  update(planes: readonly { readonly distance: number }[]): void {
    const moved =
      planes.length !== this.#centres.length ||
      planes.some(({ distance }, at) => chunkIndexAt(distance) !== this.#centres[at]);
    if (this.#settled && !moved) return;
    this.#centres = planes.map(({ distance }) => chunkIndexAt(distance));
    this.#settled = true;
    let built = false;
    for (const slot of [...this.#slots.values()]) {
      const { index, state } = slot;
      if (!this.#wanted(index)) {
        if (state === 'retired') this.#slots.delete(index);
        else this.#set({ index, state: 'retired' });
      } else if (state === 'queued' && !built) {
        this.#work(index, slot.sections);
        built = true;
      }
    }
    for (const centre of this.#centres) this.#fillAround(centre);
  }

  #work(index: number, [next, ...sections]: readonly number[]): void {
    if (next === undefined) this.#set({ index, state: 'built', chunk: this.#course.buildChunk(index) });
    else {
      this.#course.section(next);
      this.#set({ index, state: 'queued', sections });
    }
  }

  /** One chunk of slack ahead, so that a plane knocked back over a border undoes nothing. */
  #wanted(index: number): boolean {
    return this.#centres.some(
      (centre) => index >= centre - LIVE_BEHIND && index <= centre + QUEUED_AHEAD + 1,
    );
  }

  #fillAround(centre: number): void {
    for (let index = centre - LIVE_BEHIND; index <= centre + QUEUED_AHEAD; index++) {
      const state = this.#slots.get(index)?.state ?? 'retired';
      if (index > centre + LIVE_AHEAD) {
        if (state === 'retired')
          this.#set({ index, state: 'queued', sections: this.#course.sectionsOf(index) });
      } else if (state !== 'live') {
        this.#set({ index, state: 'live', chunk: this.chunk(index) ?? this.#course.buildChunk(index) });
      }
    }
  }

  #set(slot: ChunkSlot): void {
    this.#slots.set(slot.index, slot);
    this.#settled = false;
  }
}
