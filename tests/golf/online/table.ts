// The browser's own round, flow and controls for each seat of a real room, over a slow and uneven network.
import { setImmediate } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { OnlineRound, shownFeed } from '#golf/online/online-round.ts';
import { Rivals } from '#golf/online/rivals.ts';
import { SharedAim } from '#golf/online/shared-aim.ts';
import { powerOf } from '#golf/play/controls/curves.ts';
import { GameRoom } from '#server/rooms/room.ts';
import { nextBetween, seededRandom } from '#sim/core/random.ts';
import { runSteps } from '#sim/replay/work.ts';
import { World } from '../../server/rooms/world.ts';
import { CONTROLS, courseOf, GolfHarness, rapier } from '../play/harness.ts';

export const FRAME = 0.05;

/** A player's page. Like the screen, it opens its round again when that has gone stale. */
class Page {
  opened = 0;
  /** A locked phone runs no frames. */
  frozen = false;

  constructor(client) {
    this.client = client;
  }

  get scene() {
    return this.game?.flow.scene.type;
  }

  get aiming() {
    return this.game?.striker.stage === 'aim';
  }

  /** Two presses of Space, timed for this speed. */
  putt(speed) {
    this.game
      .hold('Space', 0.001)
      .hold('Space', 0.001, 0.002 + powerOf(speed, CONTROLS) * CONTROLS.meterSeconds);
  }

  frame() {
    if (this.frozen || !shownFeed(this.client)) return;
    if (!this.round || this.round.stale) this.#open();
    this.game.frame(FRAME);
    this.rivals?.advance(FRAME, CONTROLS);
    this.aim?.advance(FRAME, this.game.striker);
  }

  close() {
    for (const part of [this.rivals, this.aim, this.round, this.game?.flow]) part?.dispose();
  }

  #open() {
    const { client } = this;
    this.close();
    this.opened++;
    this.round = new OnlineRound(rapier, client, shownFeed(client));
    runSteps(this.round.catchUp());
    this.game = new GolfHarness([], { local: this.round.local });
    if (this.round.inTurns) this.aim = new SharedAim(this.round);
    else this.rivals = new Rivals(this.round);
    client.send({ type: 'ready', round: client.state.round.number });
  }
}

export class Table {
  readonly world = new World();
  pages = [];
  /** The least and the most that a message takes each way, in milliseconds. As on a socket, none overtakes another. */
  delay = [0, 0];
  readonly #random = seededRandom('network');
  readonly #lastArrivals = new Map();
  #frames = 0;

  constructor() {
    const { connect } = GameRoom.prototype;
    const table = this;
    const spy = vi.spyOn(GameRoom.prototype, 'connect').mockImplementation(function (peer, seat) {
      const { send } = peer;
      peer.send = (text) => table.#carry(peer, () => send(text));
      connect.call(this, peer, seat);
    });
    this.world.carry = (message, deliver, name) => this.#carry(name, () => deliver(JSON.stringify(message)));
    onTestFinished(() => {
      spy.mockRestore();
      for (const page of this.pages) page.close();
    });
  }

  /** Seats the players, and starts a round on these holes with 300 ms of delay each way, give or take 100. */
  async start(names, holes, settings) {
    const clients = await this.world.open(names, settings);
    await clients[0].uploadCourse(courseOf(holes));
    this.pages = clients.map((client) => new Page(client));
    this.delay = [200, 400];
    clients[0].send({ type: 'start' });
    await this.until(() => this.pages[0].aiming);
    return this.pages;
  }

  /** A late arrival or, with the page that it replaces, a reload. */
  async enter(name, old) {
    old?.close();
    old?.client.close();
    this.pages = this.pages.filter((page) => page !== old);
    let page: Page | undefined;
    this.world.enter(name, { secret: old?.client.secret }).then((client) => {
      page = new Page(client);
      this.pages.push(page);
    });
    await this.until(() => page?.game);
    return page;
  }

  /** `isSo` is asked once after each frame. Gives the seconds that it took. */
  async until(isSo, limit = 60) {
    for (let seconds = FRAME; seconds < limit; seconds += FRAME) {
      vi.advanceTimersByTime(1000 * FRAME);
      if (this.#frames++ % 2 === 0) this.world.directory.update();
      await setImmediate();
      for (const page of this.pages) page.frame();
      if (this.world.failures.length > 0) throw this.world.failures[0];
      if (isSo()) return seconds;
    }
    throw new Error(`Not so after ${limit} s, in ${this.pages.map(({ scene }) => scene)}: ${isSo}`);
  }

  pass(seconds) {
    const end = Date.now() + 1000 * seconds;
    return this.until(() => Date.now() >= end, seconds + 1);
  }

  #carry(line, deliver) {
    const now = Date.now();
    const at = Math.max(
      this.#lastArrivals.get(line) ?? 0,
      now + Math.round(nextBetween(this.#random, ...this.delay)),
    );
    this.#lastArrivals.set(line, at);
    if (at > now) setTimeout(deliver, at - now);
    else deliver();
  }
}
