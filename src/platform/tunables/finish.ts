import type { MessageDescriptor } from '@lingui/core';
import { renderGroup, uniform } from 'three/tsl';
import { Color } from 'three/webgpu';
import type { FinishNodes, Vec3Node } from '#shaders/types.ts';
import { type LabelledTunable, labelled } from './labels.ts';
import type { TunableRegistry, TunableSet } from './tunables.ts';

type Quality = keyof FinishNodes;
export type FinishSet = TunableSet<Record<Quality, LabelledTunable>>;

const MATERIALS = /*i18n*/ { id: 'Materials' };

/** A material's five tunables. Where a model has colours of its own, `colour` tints them and starts white. */
export function finishSet(
  id: string,
  label: MessageDescriptor,
  defaults: Partial<Record<Quality, number>>,
): FinishSet {
  const { colour = 0xffffff, roughness = 0.6, metalness = 0, normal = 1, emission = 0 } = defaults;
  const table = {
    colour: labelled(MATERIALS, /*i18n*/ { id: 'Colour' }, colour, 0, 0xffffff, 'colour'),
    roughness: labelled(MATERIALS, /*i18n*/ { id: 'Roughness' }, roughness, 0, 1),
    metalness: labelled(MATERIALS, /*i18n*/ { id: 'Metalness' }, metalness, 0, 1),
    normal: labelled(MATERIALS, /*i18n*/ { id: 'Normal strength' }, normal, 0, 4),
    emission: labelled(MATERIALS, /*i18n*/ { id: 'Emission' }, emission, 0, 8),
  };
  return { id, label, table };
}

/** The shader's side of a material's tunables. Changing one, or following another set, builds no shader. */
export class Finish implements FinishNodes {
  readonly #colour = new Color();
  readonly colour = uniform(this.#colour).setGroup(renderGroup) as unknown as Vec3Node;
  readonly roughness = uniform(0).setGroup(renderGroup);
  readonly metalness = uniform(0).setGroup(renderGroup);
  readonly normal = uniform(0).setGroup(renderGroup);
  readonly emission = uniform(0).setGroup(renderGroup);
  readonly #board: TunableRegistry;
  #unwatch?: () => void;

  constructor(board: TunableRegistry, set: FinishSet) {
    this.#board = board;
    this.follow(set);
  }

  follow(set: FinishSet): void {
    const tunables = this.#board.of(set);
    const read = (): void => {
      const { colour, roughness, metalness, normal, emission } = tunables.values;
      this.#colour.setHex(colour);
      this.roughness.value = roughness;
      this.metalness.value = metalness;
      this.normal.value = normal;
      this.emission.value = emission;
    };
    read();
    this.#unwatch?.();
    this.#unwatch = tunables.watch(read);
  }

  dispose(): void {
    this.#unwatch?.();
  }
}
