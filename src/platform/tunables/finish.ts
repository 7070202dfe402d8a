import type { MessageDescriptor } from '@lingui/core';
import { renderGroup, uniform } from 'three/tsl';
import { Color } from 'three/webgpu';
import type { FinishNodes, Vec3Node } from '#shaders/types.ts';
import { type LabelledTunable, labelled, labelledChoice } from './labels.ts';
import type { TunableRegistry, TunableSet, Tunables } from './tunables.ts';

export const MATERIALS_GROUP = /*i18n*/ { id: 'Materials' };

/** The library of finishes, which is in lab/materials. Presets store a place in this list, so only append. */
export const FINISH_NAMES = {
  asBuilt: /*i18n*/ { id: 'As built', comment: 'The surface’s original look.' },
  marble: /*i18n*/ { id: 'Marble' },
  wetMarble: /*i18n*/ { id: 'Wet marble' },
  wetStone: /*i18n*/ { id: 'Wet stone' },
  brushedMetal: /*i18n*/ { id: 'Brushed metal' },
  gold: /*i18n*/ { id: 'Hammered gold' },
  velvet: /*i18n*/ { id: 'Velvet' },
  carPaint: /*i18n*/ { id: 'Car paint' },
  rubber: /*i18n*/ { id: 'Studded rubber' },
  carbonFibre: /*i18n*/ { id: 'Carbon fibre' },
  varnishedWood: /*i18n*/ { id: 'Varnished wood' },
  tiles: /*i18n*/ { id: 'Glazed tiles' },
  leather: /*i18n*/ { id: 'Leather' },
  glass: /*i18n*/ { id: 'Clear glass' },
  frostedGlass: /*i18n*/ { id: 'Frosted glass' },
  pearl: /*i18n*/ { id: 'Mother-of-pearl' },
} as const;
export type FinishName = keyof typeof FINISH_NAMES;

/** The dials that the games' own shaders ignore. Only the material lab draws them. */
export const LAYER_DIALS = {
  finish: labelledChoice(
    MATERIALS_GROUP,
    /*i18n*/ { id: 'material.finish', message: 'Finish' },
    Object.values(FINISH_NAMES),
  ),
  patternScale: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Pattern scale' }, 1, 0.1, 5, '×'),
  clearcoat: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Clearcoat' }, 0, 0, 1),
  sheen: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Sheen' }, 0, 0, 1),
  anisotropy: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Anisotropy' }, 0, 0, 1),
  iridescence: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Iridescence' }, 0, 0, 1),
  transmission: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Transmission' }, 0, 0, 1),
};

type Quality = keyof FinishNodes;
export type FinishValues = Record<Quality | keyof typeof LAYER_DIALS, number>;

export interface FinishSet extends TunableSet<Record<keyof FinishValues, LabelledTunable>> {
  /** Metres. A finish's pattern is so many times larger here than on a golf course. */
  readonly span: number;
}

/** A material's tunables. Where a model has colours of its own, `colour` tints them and starts white. */
export function finishSet(
  id: string,
  label: MessageDescriptor,
  defaults: Partial<Record<Quality, number>>,
  span = 1,
): FinishSet {
  const { colour = 0xffffff, roughness = 0.6, metalness = 0, normal = 1, emission = 0 } = defaults;
  const { finish, ...layers } = LAYER_DIALS;
  const table = {
    finish,
    colour: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Colour' }, colour, 0, 0xffffff, 'colour'),
    roughness: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Roughness' }, roughness, 0, 1),
    metalness: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Metalness' }, metalness, 0, 1),
    normal: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Normal strength' }, normal, 0, 4),
    emission: labelled(MATERIALS_GROUP, /*i18n*/ { id: 'Emission' }, emission, 0, 8),
    ...layers,
  };
  return { id, label, table, span };
}

export function isFinishSet(set: TunableSet): set is FinishSet {
  return 'span' in set;
}

/** Whether these values need the material lab. */
export function isRestyled(values: FinishValues): boolean {
  return Object.entries(LAYER_DIALS).some(([key, { value }]) => values[key as keyof FinishValues] !== value);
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
  #set: FinishSet;
  #unwatch?: () => void;

  constructor(board: TunableRegistry, set: FinishSet) {
    this.#board = board;
    this.#set = set;
    this.follow(set);
  }

  get set(): FinishSet {
    return this.#set;
  }

  get tunables(): Tunables<FinishSet['table']> {
    return this.#board.of(this.#set);
  }

  follow(set: FinishSet): void {
    this.#set = set;
    const { tunables } = this;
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
