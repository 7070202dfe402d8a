import type { Rapier } from '#sim/physics/rapier.ts';

/**
 * Lets a round start while Rapier still downloads. A round does not touch Rapier until a ball moves, and nothing
 * moves a ball on the tee, so all but a stroke may be played before `supply` is called.
 */
export class LateRapier {
  /** Stands in for the module, and forwards to it once it has arrived. */
  readonly rapier: Rapier = new Proxy({} as Rapier, {
    get: (_, name: keyof Rapier | 'then') => {
      // A promise that resolves to an object asks for its `then`.
      if (name === 'then') return undefined;
      if (!this.#loaded) throw new Error('A ball moved before Rapier had loaded.');
      return this.#loaded[name];
    },
  });
  #loaded: Rapier | undefined;

  get arrived(): boolean {
    return this.#loaded !== undefined;
  }

  supply(loaded: Rapier): void {
    this.#loaded = loaded;
  }
}
