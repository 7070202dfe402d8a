import { batch, type ReadonlySignal, signal } from '@preact/signals';
import { i18n, type LazyText } from '#i18n/i18n.ts';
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
import { isRipe } from '#sim/sortie/hangar/garden.ts';
import type { Hangar } from '#sim/sortie/hangar/hangar.ts';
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
import { gardenActions, sowAnywhere } from './garden-actions.ts';
import { HANGAR } from './save.ts';

const BANNER_SECONDS = 3.2;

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
    if (ripe >= 0) this.showPlot(ripe);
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
    if (this.tab.value === 'garden') return gardenActions(this);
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

  showPlot(plot: number): void {
    this.showTab('garden');
    this.select({ plot });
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
    const refusal: LazyText = () =>
      isSlot(to) && !fitsSlot(id, to)
        ? i18n._(wrongSlotMessage(id, to))
        : i18n._('Those two cannot change places.');
    if (this.change((hangar) => moveStack(hangar, from, to, count), refusal)) this.select({ place: to });
  }

  sort(): void {
    this.change(sortHold);
    this.select(undefined);
  }

  /** Cancels a move, or else clears the selection and the filter. */
  back(): void {
    if (this.carried.value === undefined) this.filter.value = undefined;
    this.select(this.carried.value === undefined ? undefined : this.selection.value);
  }

  /** Saves a change, and says whether it did anything. If not, it shows the refusal. */
  change(change: (hangar: Hangar) => Hangar, refusal?: LazyText): boolean {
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

  reward(news: LazyText): void {
    this.#announce(news, 'good');
    this.#sound('reward');
  }

  #recipeActions(recipe: RecipeId): InventoryAction[] {
    const { hold, loadout } = this.hangar.value;
    const build = (): void => {
      if (
        !this.change(
          (hangar) => craft(hangar, recipe),
          () => i18n._('Not enough salvage yet. Fly, and bring some home.'),
        )
      )
        return;
      this.reward(() => i18n._('{item} is built, and in your hold.', { item: itemName(recipe) }));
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
      refusal?: LazyText,
    ): void => {
      actions.push({ id: action, run: () => this.change(change, refusal) });
    };
    if (isSlot(place)) add('remove', (hangar) => unequip(hangar, place));
    else if (isGear(id)) actions.push(this.#fitAction(place, id));
    const seed = SEED_IDS.find((each) => each === id);
    if (seed) actions.push({ id: 'sow', primary: true, run: () => sowAnywhere(this, seed) });
    const carry = (): void => {
      this.carried.value = place;
      this.tab.value = 'hold';
    };
    actions.push({ id: 'move', run: carry });
    if (stackAt(this.hangar.value, place)!.count > 1)
      add(
        'split',
        (hangar) => splitStack(hangar, place),
        () => i18n._('There is no empty cell to split it into.'),
      );
    if (canTakeApart(id)) add('takeApart', (hangar) => takeApart(hangar, place));
    return actions;
  }

  #fitAction(cell: number, id: ItemId): InventoryAction {
    const run = (): void => {
      const slot = slotFor(this.hangar.value.loadout, id)!;
      if (
        !this.change(
          (hangar) => equip(hangar, cell),
          () => i18n._('That is no longer in your hold.'),
        )
      )
        return;
      this.select({ place: slot });
      this.filter.value = undefined;
      this.#announce(() => i18n._('{item} is on your plane.', { item: itemName(id) }), 'good');
    };
    return { id: 'fit', primary: true, run };
  }

  #announce(text: LazyText, tone: Tone): void {
    this.banners.replace({ text, tone, seconds: BANNER_SECONDS });
  }
}
