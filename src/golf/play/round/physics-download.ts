import { signal } from '@preact/signals';
import { loadRapier, type Rapier } from '#sim/physics/rapier.ts';
import type { LocalRound } from './local-round.ts';

/** Fetches Rapier for a round that has started without it. The round goes on whether that succeeds or fails. */
export class PhysicsDownload {
  readonly state = signal<'loading' | 'failed' | 'ready'>('ready');
  readonly #local: LocalRound;
  readonly #load: () => Promise<Rapier>;

  constructor(local: LocalRound, load = loadRapier) {
    this.#local = local;
    this.#load = load;
    if (!local.hasPhysics) this.#start();
  }

  retry(): void {
    if (this.state.peek() === 'failed') this.#start();
  }

  async #start(): Promise<void> {
    this.state.value = 'loading';
    const rapier = await this.#load().catch(() => undefined);
    if (rapier) this.#local.supply(rapier);
    this.state.value = rapier ? 'ready' : 'failed';
  }
}
