import { vec3 } from '#sim/core/vec3.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { addEnemy } from '#sim/sortie/enemies/spawn.ts';
import { Sortie } from '#sim/sortie/sortie.ts';

export const rapier = await loadRapier();

/** A sortie in clear air, at a crawl, to which nothing comes but what the test puts there. */
export class Range {
  log = [];

  constructor(loadout = {}, tuning = {}, rules = undefined) {
    this.sortie = new Sortie(
      rapier,
      { seed: 'range', loadout },
      { startSpeed: 10, speedGain: 0, doubling: 30000, ...tuning },
      rules,
    );
    this.battle = this.sortie.battle;
    this.ship = this.battle.ship;
    Object.assign(this.battle.schedule, { waveAt: 1e9, depositAt: 1e9 });
  }

  add(kind, ahead, across = 0, up = 0) {
    const { x, y, z } = this.ship.at;
    const enemy = addEnemy(this.sortie, kind, vec3(x + across, y + up, z + ahead), across, up);
    if (enemy.post.z > 0) enemy.post.z = ahead;
    return enemy;
  }

  /** A turret that holds its place and its fire, and never breaks. */
  dummy(ahead, across = 0) {
    const enemy = this.add('sentry', ahead, across);
    enemy.state = { name: 'stunned', ticks: 0, length: 1e9 };
    enemy.health.hull = enemy.health.most = 1e5;
    return enemy;
  }

  send(...commands) {
    this.sortie.step(commands.map((command) => ({ ...command, tick: this.sortie.tick, player: 0 })));
    for (const event of this.sortie.events) this.log.push({ ...event, tick: this.sortie.tick });
    return this;
  }

  trigger(held) {
    return this.send({ type: 'trigger', held: Number(held) });
  }

  /** One pull of the trigger. */
  tap() {
    return this.trigger(true).trigger(false);
  }

  wait(ticks) {
    for (let tick = 0; tick < ticks; tick++) this.send();
    return this;
  }

  until(type) {
    for (let tick = 0; !this.send().sortie.events.some((event) => event.type === type); tick++)
      if (tick > 900) throw new Error(`no ${type} came`);
    return this.log.findLast((event) => event.type === type);
  }

  all(type) {
    return this.log.filter((event) => event.type === type);
  }

  wounds(body) {
    return this.all('hurt').flatMap((event) => (event.body === body ? event.damage : []));
  }
}
