// A simulated player in a room. Like a browser, it runs its own match, and sends only commands.
import { ROOM_LIMITS } from '#protocol/limits.ts';
import type { MatchFeed } from '#protocol/match-feed.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { BotGolfer } from './golfer.ts';
import { BotPilot } from './pilot.ts';
import type { BotPlayer, BotStyle } from './player.ts';

export class Bot {
  readonly client: RoomClient;
  /** How often the server's log has differed from what this bot played. */
  conflicts = 0;
  readonly #rapier: Rapier;
  readonly #style: BotStyle;
  #playing: { readonly feed: MatchFeed; readonly player: BotPlayer } | undefined;
  #updatedAt: number;

  constructor(client: RoomClient, rapier: Rapier, style: BotStyle) {
    this.client = client;
    this.#rapier = rapier;
    this.#style = style;
    this.#updatedAt = client.serverNow();
    client.listen({
      conflict: () => {
        this.conflicts++;
        this.dispose();
      },
    });
  }

  /** Whether its own simulation gives the scores that the server shows. It is asked once the round is over. */
  get agrees(): boolean {
    const scores = this.#playing?.player.finalScores();
    const serverScore = (seat: number): number | undefined =>
      this.client.state.players.find(({ id }) => id === seat)?.score;
    return (
      scores?.every((score, at) => score === serverScore(this.#playing!.feed.header.seats[at]!)) ?? false
    );
  }

  update(): void {
    const { client } = this;
    const { feed, state } = client;
    const now = client.serverNow();
    const seconds = Math.max(0, now - this.#updatedAt) / 1000;
    this.#updatedAt = Math.max(now, this.#updatedAt);
    if (!feed || !state.round) return;
    if (feed !== this.#playing?.feed) {
      this.dispose();
      const Player = feed.header.game === 'golf' ? BotGolfer : BotPilot;
      this.#playing = { feed, player: new Player(client, feed, this.#rapier, this.#style) };
      client.send({ type: 'ready', round: state.round.number });
    }
    if (state.phase !== 'playing' || now < (state.round.startsAt ?? Infinity)) return;
    // A little under the limit, so that the clock's own error never matters.
    const hurried = feed.header.game === 'golf' && this.#style.every === undefined;
    this.#playing.player.advance(seconds * (hurried ? 0.95 * ROOM_LIMITS.speed.golf : 1));
  }

  dispose(): void {
    this.#playing?.player.dispose();
    this.#playing = undefined;
  }
}
