// A seat in a room as the interface sees it: the headless client's state, on signals.
import { batch, computed, type Signal, signal } from '@preact/signals';
import type { Services } from '#platform/screen.ts';
import type { Emote, RoomSettings, RoomState } from '#protocol/room.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import { withDistinctNames } from './distinct-names.ts';
import { refusalText } from './refusals.ts';
import { findRoomCode, roomAddress } from './room-address.ts';
import type { RoomLooks } from './room-game.ts';
import { keepSeatSecret } from './seats.ts';

const EMOTE_MILLISECONDS = 3000;

export class RoomSession {
  readonly services: Services;
  readonly client: RoomClient;
  readonly looks: RoomLooks;
  /** What a friend opens to join. */
  readonly link: string;
  /** As it is shown, with equal names told apart. */
  readonly state: Signal<RoomState>;
  readonly connection: Signal<RoomClient['connection']>;
  readonly phase = computed(() => this.state.value.phase);
  readonly settings = computed(() => this.state.value.settings);
  readonly me = computed(() => this.state.value.players.find(({ id }) => id === this.client.seat));
  readonly isHost = computed(() => this.state.value.host === this.client.seat);
  /** Whole seconds until the round's clock starts, and until it runs out. Undefined while there is no such time. */
  readonly secondsToStart = signal<number | undefined>(undefined);
  readonly secondsLeft = signal<number | undefined>(undefined);
  /** What each seat is showing just now. */
  readonly emotes = signal<ReadonlyMap<number, { readonly emote: Emote; readonly until: number }>>(new Map());

  constructor(services: Services, client: RoomClient, looks: RoomLooks, link: string) {
    this.services = services;
    this.client = client;
    this.looks = looks;
    this.link = link;
    this.state = signal(withDistinctNames(client.state));
    this.connection = signal(client.connection);
    client.listen({
      change: () =>
        batch(() => {
          if (client.state.players.length > this.state.peek().players.length) services.mixer.click('toggle');
          this.state.value = withDistinctNames(client.state);
          this.connection.value = client.connection;
        }),
      emote: (seat, emote) => {
        const until = performance.now() + EMOTE_MILLISECONDS;
        this.emotes.value = new Map(this.emotes.peek()).set(seat, { emote, until });
      },
      // A second press of Start, before the first has been answered, is nothing to tell of.
      refused: (code) => code !== 'wrong-moment' && services.notify(() => refusalText(code)),
    });
  }

  get code(): string {
    return this.client.state.code;
  }

  /** Whether the page's address is the room's. It changes before the room's screen closes. */
  get isAtAddress(): boolean {
    return findRoomCode(location.hash) === this.code;
  }

  /** For the host. */
  choose(settings: Partial<RoomSettings>): void {
    this.client.send({ type: 'settings', settings });
  }

  /** Runs the clocks. The room calls it before each of the screen's frames. */
  frame(): void {
    const { startsAt, endsAt } = this.client.state.round ?? {};
    const now = this.client.serverNow();
    const secondsTo = (time: number | null | undefined, from: number): number | undefined =>
      time ? Math.max(0, Math.ceil((time - from) / 1000)) : undefined;
    this.secondsToStart.value = secondsTo(startsAt, now);
    this.secondsLeft.value = secondsTo(endsAt, Math.max(now, startsAt ?? 0));
    const shown = [...this.emotes.peek()].filter(([, { until }]) => until > performance.now());
    if (shown.length < this.emotes.peek().size) this.emotes.value = new Map(shown);
  }

  /** For `window.birdie.status()`. */
  status(): object {
    const { client } = this;
    const { code, phase, players, host, locked, settings } = client.state;
    const indexOf = (seat: number): number => players.findIndex(({ id }) => id === seat);
    return {
      code,
      phase,
      you: indexOf(client.seat),
      players: players.map(({ name, connected, score }) => ({ name, connected, score })),
      host: indexOf(host),
      locked,
      play: settings.play,
      connection: client.connection,
    };
  }

  /** Closes the screen and opens it afresh, on the same connection. */
  reopen(): void {
    this.services.go(roomAddress(this.code));
  }

  /** Gives up the seat, and goes to the title. */
  leave(): void {
    keepSeatSecret(this.code, undefined);
    this.client.leave();
    this.services.go('#/');
  }
}
