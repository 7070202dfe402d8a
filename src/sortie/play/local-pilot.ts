import { signal } from '@preact/signals';
import { FlightControls, type FlightDevices } from '#flyer/controls/flight-controls.ts';
import { SORTIE_BINDINGS } from '#flyer/play/bindings.ts';
import type { FlyerPreferences } from '#flyer/play/preferences.ts';
import type { CommandSource, Send } from '#sim/match/sources.ts';
import type { SortieCommand } from '#sim/sortie/commands.ts';
import type { UpgradeName } from '#sim/sortie/loot/upgrades.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';

/** A thumb that is still tapping Fire must neither pick from a chest nor skip the results. */
export const TAP_GUARD_SECONDS = 0.7;

/** The player at this computer, as a source of Sortie's commands. */
export class LocalSortiePilot extends FlightControls<'fire'> implements CommandSource<SortieCommand, Sortie> {
  /** What an open chest offers, until the player has chosen. */
  readonly offer = signal<readonly UpgradeName[] | null>(null);
  #offeredSeconds = 0;
  /** A choice that is waiting for the next tick. */
  #choice: number | undefined;

  constructor(devices: FlightDevices) {
    super(devices, SORTIE_BINDINGS);
  }

  override reset(resumed: boolean): void {
    super.reset(resumed);
    this.#choice = undefined;
  }

  override beginFrame(seconds: number, preferences: FlyerPreferences): void {
    super.beginFrame(seconds, preferences);
    this.#offeredSeconds = this.offer.peek() ? this.#offeredSeconds + seconds : 0;
  }

  /** Returns whether the choice was taken. */
  choose(option: number): boolean {
    if (!this.offer.peek()?.[option] || this.#offeredSeconds < TAP_GUARD_SECONDS) return false;
    this.offer.value = null;
    this.#choice = option;
    return true;
  }

  poll(send: Send<SortieCommand>, { battle }: Sortie, elapsed: number): void {
    const stick = this.readStick(elapsed);
    // A thumb that steers also fires at what is in the sights, so that one hand is enough.
    const firing = this.keys.held('fire') || (this.stick.shape.peek()?.kind === 'thumb' && battle.lock !== 0);
    this.keys.clearTaps();
    if (this.offer.peek()) return;
    if (this.#choice !== undefined) send({ type: 'choose', option: this.#choice });
    this.#choice = undefined;
    this.sendStick(send, stick);
    if (firing !== battle.firing) send({ type: 'trigger', held: Number(firing) });
  }
}
