import { Group } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { FallLineRibbons } from './fall-line-ribbons.ts';

/** Dashes that flow down every slope, the faster the steeper. They are downloaded when first shown. */
export class FallLines {
  readonly group = new Group();
  shown = false;
  readonly #seconds: { readonly value: number };
  #ribbons: FallLineRibbons | undefined;
  #traced: CompiledHole | undefined;
  #asked = false;
  #disposed = false;

  constructor(seconds: { readonly value: number }) {
    this.#seconds = seconds;
  }

  /** Call it each frame. The lines are traced again only for another hole. */
  follow(hole: CompiledHole, floor: FloorFinder): void {
    this.group.visible = this.shown;
    if (this.shown && !this.#asked) this.#load();
    // A download that failed is tried again at the next switch.
    this.#asked = this.shown;
    if (!this.shown || !this.#ribbons || hole === this.#traced) return;
    this.#traced = hole;
    this.#ribbons.draw(hole, floor);
  }

  dispose(): void {
    this.#disposed = true;
    this.#ribbons?.dispose();
  }

  async #load(): Promise<void> {
    const loaded = await import('./fall-line-ribbons.ts').catch(() => undefined);
    if (!loaded || this.#ribbons || this.#disposed) return;
    this.#ribbons = new loaded.FallLineRibbons(this.#seconds);
    this.group.add(...this.#ribbons.meshes);
  }
}
