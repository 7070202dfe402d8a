import { renderGroup, uniform } from 'three/tsl';
import { Color } from 'three/webgpu';
import type { FinishNodes, Vec3 } from '#shaders/types.ts';
import type { Tunable } from '#sim/core/tuning.ts';
import type { DialBoard, DialSet } from './dials.ts';

type Quality = keyof FinishNodes;
export type FinishSet = DialSet<Record<Quality, Tunable>>;

/** A material's five dials. Where a model has colours of its own, `colour` tints them and starts white. */
export function finishSet(id: string, label: string, defaults: Partial<Record<Quality, number>>): FinishSet {
  const { colour = 0xffffff, roughness = 0.6, metalness = 0, normal = 1, emission = 0 } = defaults;
  const dial = (name: string, value: number, max: number, unit = ''): Tunable => {
    return { label: name, group: 'Materials', value, min: 0, max, unit };
  };
  const table = {
    colour: dial('Colour', colour, 0xffffff, 'colour'),
    roughness: dial('Roughness', roughness, 1),
    metalness: dial('Metalness', metalness, 1),
    normal: dial('Normal strength', normal, 4),
    emission: dial('Emission', emission, 8),
  };
  return { id, label, table };
}

/** The shader's side of a material's dials. Turning one, or following another set, builds no shader. */
export class Finish implements FinishNodes {
  readonly #colour = new Color();
  readonly colour = uniform(this.#colour).setGroup(renderGroup) as unknown as Vec3;
  readonly roughness = uniform(0).setGroup(renderGroup);
  readonly metalness = uniform(0).setGroup(renderGroup);
  readonly normal = uniform(0).setGroup(renderGroup);
  readonly emission = uniform(0).setGroup(renderGroup);
  readonly #board: DialBoard;
  #unwatch?: () => void;

  constructor(board: DialBoard, set: FinishSet) {
    this.#board = board;
    this.follow(set);
  }

  follow(set: FinishSet): void {
    const dials = this.#board.of(set);
    const read = (): void => {
      const { colour, roughness, metalness, normal, emission } = dials.values;
      this.#colour.setHex(colour);
      this.roughness.value = roughness;
      this.metalness.value = metalness;
      this.normal.value = normal;
      this.emission.value = emission;
    };
    read();
    this.#unwatch?.();
    this.#unwatch = dials.watch(read);
  }

  dispose(): void {
    this.#unwatch?.();
  }
}
