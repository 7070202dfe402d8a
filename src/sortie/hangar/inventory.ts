import type { MessageDescriptor } from '@lingui/core';
import { batch, type ReadonlySignal, signal } from '@preact/signals';
import { i18n } from '#i18n/i18n.ts';
import type { UiSound } from '#platform/audio/ui-sounds.ts';
import type { Saves } from '#platform/storage/saves.ts';
import {
  canCraft,
  canTakeApart,
  craft,
  isGear,
  newCraftableGear,
  takeApart,
} from '#sim/sortie/hangar/crafting.ts';
import {
  CROP_OF,
  HARVEST_SIZE,
  harvest,
  isRipe,
  needsWater,
  sow,
  waterGarden,
  waterPlot,
} from '#sim/sortie/hangar/garden.ts';
import type { Hangar } from '#sim/sortie/hangar/hangar.ts';
import { countOf } from '#sim/sortie/hangar/hold.ts';
import {
  equip,
  type ItemLocation,
  isSlot,
  moveStack,
  slotFor,
  sortHold,
  splitStack,
  stackAt,
  unequip,
} from '#sim/sortie/hangar/moves.ts';
import type { RecipeId } from '#sim/sortie/hangar/recipes.ts';
import { type ItemId, SEED_IDS, type SeedId } from '#sim/sortie/items.ts';
import { fitsSlot, type Loadout, SLOTS } from '#sim/sortie/loadout.ts';
import type { Tag } from '#sim/sortie/tags.ts';
import { wrongSlotMessage } from '#sortie/text/hangar.ts';
import { itemName } from '#sortie/text/items.ts';
import { BannerQueue, type Tone } from '#ui/banner-queue.ts';
import { HANGAR } from './save.ts';

const BANNER_SECONDS = 3.2;
const PLOT_CHANGED = /*i18n*/ { id: 'The garden has changed in another tab.' };

type HangarTab = 'build' | 'hold' | 'garden';

export type Selection =
  { readonly place: ItemLocation } | { readonly recipe: RecipeId } | { readonly plot: number };

/** Something that can be done with the selection. */
export interface InventoryAction {
  readonly id:
    | 'build'
    | 'fit'
    | 'remove'
    | 'move'
    | 'split'
    | 'takeApart'
    | 'cancel'
    | 'sow'
    | 'water'
    | 'waterAll'
    | 'harvest';
  /** Which seed it sows, where there is a choice. */
  readonly seed?: SeedId;
  readonly primary?: boolean;
  readonly unaffordable?: boolean;
  run(): void;
}

export interface InventoryProps {
  readonly inventory: Inventory;
}

/**
 * The state and actions of the hangar's menu, apart from how it is drawn. A carried stack stays in its place
 * until it is dropped, so closing the tab in mid-drag loses nothing.
 */
export class Inventory {
  readonly hangar: ReadonlySignal<Hangar>;
  readonly tab = signal<HangarTab>('build');
  readonly filter = signal<Tag | undefined>(undefined);
  readonly selection = signal<Selection | undefined>(undefined);
  readonly carried = signal<ItemLocation | undefined>(undefined);
  /** What the last action did, or why it could not be done. */
  readonly banners = new BannerQueue();
  readonly #saves: Saves;
  readonly #sound: (kind: UiSound) => void;

  constructor(saves: Saves, sound: (kind: UiSound) => void) {
    this.#saves = saves;
    this.#sound = sound;
    this.hangar = saves.read(HANGAR);
    const [recipe] = newCraftableGear(this.hangar.peek());
    const ripe = this.hangar.peek().garden.findIndex(isRipe);
    if (ripe >= 0) this.#showPlot(ripe);
    else if (recipe) this.select({ recipe });
  }

  get selectedPlot(): number | undefined {
    const selection = this.selection.value;
    return selection && 'plot' in selection ? selection.plot : undefined;
  }

  get selectedItem(): ItemId | undefined {
    const selection = this.selection.value;
    if (!selection || 'plot' in selection) return undefined;
    return 'recipe' in selection ? selection.recipe : stackAt(this.hangar.value, selection.place)?.id;
  }

  /** The loadout as it would be with the selection fitted. */
  get preview(): Loadout {
    const { loadout } = this.hangar.value;
    const [id, selection] = [this.selectedItem, this.selection.value];
    if (!id || (selection && 'place' in selection && isSlot(selection.place))) return loadout;
    const slot = slotFor(loadout, id);
    return slot ? { ...loadout, [slot]: id } : loadout;
  }

  get actions(): InventoryAction[] {
    const [id, selection] = [this.selectedItem, this.selection.value];
    if (this.carried.value !== undefined) return [{ id: 'cancel', run: () => this.back() }];
    if (this.tab.value === 'garden') return this.#gardenActions(this.selectedPlot);
    if (!id || !selection || 'plot' in selection) return [];
    return 'recipe' in selection
      ? this.#recipeActions(selection.recipe)
      : this.#stackActions(selection.place, id);
  }

  select(selection: Selection | undefined): void {
    batch(() => {
      this.selection.value = selection;
      this.carried.value = undefined;
      this.banners.clear();
    });
  }

  /** Nothing selected indoors can be used in the garden, nor a plot indoors. */
  showTab(tab: HangarTab): void {
    batch(() => {
      if ((tab === 'garden') !== (this.tab.value === 'garden')) this.select(undefined);
      this.tab.value = tab;
    });
  }

  /** Drops the carried stack here, or else selects this place. */
  press(place: ItemLocation): void {
    const from = this.carried.value;
    if (from !== undefined) this.drop(from, place);
    else {
      this.select({ place });
      if (isSlot(place)) this.filter.value = SLOTS[place].takes;
    }
  }

  drop(from: ItemLocation, to: ItemLocation, count?: number): void {
    const id = stackAt(this.hangar.value, from)?.id;
    if (!id || from === to) {
      this.select({ place: from });
      return;
    }
    const refusal =
      isSlot(to) && !fitsSlot(id, to)
        ? wrongSlotMessage(id, to)
        : /*i18n*/ { id: 'Those two cannot change places.' };
    if (this.#change((hangar) => moveStack(hangar, from, to, count), refusal)) this.select({ place: to });
  }

  sort(): void {
    this.#change(sortHold);
    this.select(undefined);
  }

  /** Cancels a move, or else clears the selection and the filter. */
  back(): void {
    if (this.carried.value === undefined) this.filter.value = undefined;
    this.select(this.carried.value === undefined ? undefined : this.selection.value);
  }

  #recipeActions(recipe: RecipeId): InventoryAction[] {
    const { hold, loadout } = this.hangar.value;
    const build = (): void => {
      if (
        !this.#change(
          (hangar) => craft(hangar, recipe),
          /*i18n*/ { id: 'Not enough salvage yet. Fly, and bring some home.' },
        )
      )
        return;
      this.#announce(
        /*i18n*/ {
          id: '{item} is built, and in your hold.',
          values: { item: itemName(recipe) },
        },
        'good',
      );
      this.#sound('reward');
    };
    const unaffordable = !canCraft(hold, recipe);
    const spare = hold.findIndex((cell) => cell?.id === recipe);
    const slot = slotFor(loadout, recipe);
    const fitted = slot !== undefined && loadout[slot] === recipe;
    if (spare >= 0 && slot && !fitted) return [this.#fitAction(spare, recipe)];
    return [{ id: 'build', primary: !unaffordable && !fitted, unaffordable, run: build }];
  }

  #stackActions(place: ItemLocation, id: ItemId): InventoryAction[] {
    const actions: InventoryAction[] = [];
    const add = (
      action: InventoryAction['id'],
      change: (hangar: Hangar) => Hangar,
      refusal?: MessageDescriptor,
    ): void => {
      actions.push({ id: action, run: () => this.#change(change, refusal) });
    };
    if (isSlot(place)) add('remove', (hangar) => unequip(hangar, place));
    else if (isGear(id)) actions.push(this.#fitAction(place, id));
    const seed = SEED_IDS.find((each) => each === id);
    if (seed) actions.push({ id: 'sow', primary: true, run: () => this.#sowAnywhere(seed) });
    const carry = (): void => {
      this.carried.value = place;
      this.tab.value = 'hold';
    };
    actions.push({ id: 'move', run: carry });
    if (stackAt(this.hangar.value, place)!.count > 1)
      add(
        'split',
        (hangar) => splitStack(hangar, place),
        /*i18n*/ { id: 'There is no empty cell to split it into.' },
      );
    if (canTakeApart(id)) add('takeApart', (hangar) => takeApart(hangar, place));
    return actions;
  }

  #gardenActions(plot: number | undefined): InventoryAction[] {
    const { garden, hold } = this.hangar.value;
    const dry = garden.filter(needsWater).length;
    const waterAll: InventoryAction = { id: 'waterAll', run: () => this.#change(waterGarden, PLOT_CHANGED) };
    if (plot === undefined) return dry > 0 ? [waterAll] : [];
    const plant = garden[plot];
    if (!plant)
      return SEED_IDS.filter((seed) => countOf(hold, seed) > 0).map((seed) => ({
        id: 'sow',
        seed,
        run: () => this.#change((hangar) => sow(hangar, plot, seed), PLOT_CHANGED),
      }));
    if (isRipe(plant)) return [{ id: 'harvest', primary: true, run: () => this.#harvest(plot, plant.seed) }];
    if (plant.wet) return [];
    const run = (): boolean => this.#change((hangar) => waterPlot(hangar, plot), PLOT_CHANGED);
    return [{ id: 'water', primary: true, run }, ...(dry > 1 ? [waterAll] : [])];
  }

  #showPlot(plot: number): void {
    this.showTab('garden');
    this.select({ plot });
  }

  #sowAnywhere(seed: SeedId): void {
    let plot = -1;
    const sowFirstEmpty = (hangar: Hangar): Hangar => {
      plot = hangar.garden.indexOf(null);
      return sow(hangar, plot, seed);
    };
    const full = !this.hangar.value.garden.includes(null);
    const refusal = full ? /*i18n*/ { id: 'Every plot has a plant in it.' } : PLOT_CHANGED;
    if (this.#change(sowFirstEmpty, refusal)) this.#showPlot(plot);
  }

  #harvest(plot: number, seed: SeedId): void {
    if (!this.#change((hangar) => harvest(hangar, plot), PLOT_CHANGED)) return;
    const values = { count: HARVEST_SIZE, item: itemName(CROP_OF[seed]) };
    this.#announce({ .../*i18n*/ { id: '{count, number} × {item} went to your hold.' }, values }, 'good');
    this.#sound('reward');
  }

  #fitAction(cell: number, id: ItemId): InventoryAction {
    const run = (): void => {
      const slot = slotFor(this.hangar.value.loadout, id)!;
      if (!this.#change((hangar) => equip(hangar, cell), /*i18n*/ { id: 'That is no longer in your hold.' }))
        return;
      this.select({ place: slot });
      this.filter.value = undefined;
      this.#announce(/*i18n*/ { id: '{item} is on your plane.', values: { item: itemName(id) } }, 'good');
    };
    return { id: 'fit', primary: true, run };
  }

  #announce(message: MessageDescriptor, tone: Tone): void {
    this.banners.replace({ text: i18n._(message), tone, seconds: BANNER_SECONDS });
  }

  #change(change: (hangar: Hangar) => Hangar, refusal?: MessageDescriptor): boolean {
    let done = false;
    this.#saves.update(HANGAR, (hangar) => {
      const next = change(hangar);
      done = next !== hangar;
      return next;
    });
    if (!done && refusal) this.#announce(refusal, 'warning');
    else this.banners.clear();
    this.#sound(done ? 'toggle' : 'error');
    return done;
  }
}
