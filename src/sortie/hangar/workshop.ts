import { batch, type ReadonlySignal, signal } from '@preact/signals';
import type { ClickKind } from '#platform/audio/clicks.ts';
import type { Saves } from '#platform/storage/saves.ts';
import {
  canCraft,
  canTakeApart,
  craft,
  isGear,
  takeApart,
  upgradesInReach,
} from '#sim/sortie/hangar/crafting.ts';
import type { Hangar } from '#sim/sortie/hangar/hangar.ts';
import {
  equip,
  isSlot,
  move,
  type Place,
  slotFor,
  sortHold,
  split,
  stackAt,
  unequip,
} from '#sim/sortie/hangar/moves.ts';
import type { RecipeId } from '#sim/sortie/hangar/recipes.ts';
import { ITEMS, type ItemId } from '#sim/sortie/items.ts';
import { fits, type Loadout, SLOTS } from '#sim/sortie/loadout.ts';
import type { Tag } from '#sim/sortie/tags.ts';
import { HANGAR } from './save.ts';

export type Selection = { readonly place: Place } | { readonly recipe: RecipeId };

/** Something that can be done with the selection. */
export interface Offer {
  readonly label: string;
  readonly primary?: boolean;
  readonly unaffordable?: boolean;
  run(): void;
}

/** The hangar as it is worked, without a picture. A carried stack stays in its place until it is put down. */
export class Workshop {
  readonly hangar: ReadonlySignal<Hangar>;
  readonly tab = signal<'build' | 'hold'>('build');
  readonly filter = signal<Tag | undefined>(undefined);
  readonly selection = signal<Selection | undefined>(undefined);
  readonly carried = signal<Place | undefined>(undefined);
  /** What the last action did, or why it could not be done. */
  readonly news = signal('');
  readonly #saves: Saves;
  readonly #sound: (kind: ClickKind) => void;

  constructor(saves: Saves, sound: (kind: ClickKind) => void) {
    this.#saves = saves;
    this.#sound = sound;
    this.hangar = saves.read(HANGAR);
    const [recipe] = upgradesInReach(this.hangar.peek());
    if (recipe) this.select({ recipe });
  }

  get selectedItem(): ItemId | undefined {
    const selection = this.selection.value;
    return (
      selection &&
      ('recipe' in selection ? selection.recipe : stackAt(this.hangar.value, selection.place)?.id)
    );
  }

  /** The loadout as it would be with the selection fitted. */
  get preview(): Loadout {
    const { loadout } = this.hangar.value;
    const [id, selection] = [this.selectedItem, this.selection.value];
    if (!id || (selection && 'place' in selection && isSlot(selection.place))) return loadout;
    const slot = slotFor(loadout, id);
    return slot ? { ...loadout, [slot]: id } : loadout;
  }

  get offers(): Offer[] {
    const [id, selection] = [this.selectedItem, this.selection.value];
    if (this.carried.value !== undefined) return [{ label: 'Cancel', run: () => this.back() }];
    if (!id || !selection) return [];
    return 'recipe' in selection
      ? this.#recipeOffers(selection.recipe)
      : this.#stackOffers(selection.place, id);
  }

  select(selection: Selection | undefined): void {
    batch(() => {
      this.selection.value = selection;
      this.carried.value = undefined;
      this.news.value = '';
    });
  }

  /** Puts down what is carried, or else selects. */
  press(place: Place): void {
    const from = this.carried.value;
    if (from !== undefined) this.drop(from, place);
    else {
      this.select({ place });
      if (isSlot(place)) this.filter.value = SLOTS[place].takes;
    }
  }

  drop(from: Place, to: Place, count?: number): void {
    const id = stackAt(this.hangar.value, from)?.id;
    if (!id || from === to) {
      this.select({ place: from });
      return;
    }
    const refusal =
      isSlot(to) && !fits(id, to)
        ? `${ITEMS[id].name} does not fit the ${SLOTS[to].name.toLowerCase()} slot.`
        : 'Those two cannot change places.';
    if (this.#change((hangar) => move(hangar, from, to, count), refusal)) this.select({ place: to });
  }

  sort(): void {
    this.#change(sortHold, '');
    this.select(undefined);
  }

  /** Lets go of what is carried, or else of the selection and the filter. */
  back(): void {
    if (this.carried.value === undefined) this.filter.value = undefined;
    this.select(this.carried.value === undefined ? undefined : this.selection.value);
  }

  #recipeOffers(recipe: RecipeId): Offer[] {
    const { hold, loadout } = this.hangar.value;
    const { name } = ITEMS[recipe];
    const build = (): void => {
      if (
        !this.#change((hangar) => craft(hangar, recipe), 'Not enough salvage yet. Fly, and bring some home.')
      )
        return;
      this.news.value = `${name} is built, and in your hold.`;
      this.#sound('reward');
    };
    const unaffordable = !canCraft(hold, recipe);
    const spare = hold.findIndex((cell) => cell?.id === recipe);
    const slot = slotFor(loadout, recipe);
    const fitted = slot !== undefined && loadout[slot] === recipe;
    if (spare >= 0 && slot && !fitted) return [this.#fitting(spare, recipe)];
    return [{ label: 'Build', primary: !unaffordable && !fitted, unaffordable, run: build }];
  }

  #stackOffers(place: Place, id: ItemId): Offer[] {
    const offers: Offer[] = [];
    const offer = (label: string, change: (hangar: Hangar) => Hangar, refusal = ''): void => {
      offers.push({ label, run: () => this.#change(change, refusal) });
    };
    if (isSlot(place)) offer('Remove', (hangar) => unequip(hangar, place));
    else if (isGear(id)) offers.push(this.#fitting(place, id));
    const carry = (): void => {
      this.carried.value = place;
      this.tab.value = 'hold';
    };
    offers.push({ label: 'Move', run: carry });
    if (stackAt(this.hangar.value, place)!.count > 1)
      offer('Split', (hangar) => split(hangar, place), 'There is no empty cell to split it into.');
    if (canTakeApart(id)) offer('Take apart', (hangar) => takeApart(hangar, place));
    return offers;
  }

  #fitting(cell: number, id: ItemId): Offer {
    const run = (): void => {
      const slot = slotFor(this.hangar.value.loadout, id)!;
      if (!this.#change((hangar) => equip(hangar, cell), 'That is no longer in your hold.')) return;
      this.select({ place: slot });
      this.filter.value = undefined;
      this.news.value = `${ITEMS[id].name} is on your plane.`;
    };
    return { label: 'Fit to plane', primary: true, run };
  }

  #change(change: (hangar: Hangar) => Hangar, refusal: string): boolean {
    let done = false;
    this.#saves.update(HANGAR, (hangar) => {
      const next = change(hangar);
      done = next !== hangar;
      return next;
    });
    this.news.value = done ? '' : refusal;
    this.#sound(done ? 'toggle' : 'error');
    return done;
  }
}
