import { EFFECTS } from '#flyer/sound/effects.ts';
import { FlyerSound } from '#flyer/sound/flyer-sound.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import type { Place } from '#platform/audio/space.ts';
import { clamp } from '#sim/core/scalar.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import { isLow } from '#sim/sortie/combat/health.ts';
import { kindOf } from '#sim/sortie/enemies/kinds.ts';
import type { SortieEvent } from '#sim/sortie/events.ts';
import type { Fight } from '#sim/sortie/state.ts';
import { FIGHT_EFFECTS, FIGHT_JINGLES, SHOT_SOUNDS } from './effects.ts';

/** In metres: a thing this far aside is heard fully to that side, and one this far off at half strength. */
const EARSHOT = 14;
const HALF_STRENGTH = 70;
const ALARM_TICKS = ticksIn(1.2);
/** Repeats of a shot differ in pitch by up to this share, so that held fire does not drone. */
const DETUNE = 0.1;
/** These make the din of a fight. They are turned down as it grows, so that warnings are heard over it. */
const DIN = new Set<SortieEvent['type']>([
  'fired',
  'hurt',
  'glanced',
  'bounced',
  'blast',
  'stunned',
  'destroyed',
  'collected',
]);
/** Each event adds one to the din, which keeps this share at each tick. Up to `usual`, nothing is turned down. */
const DIN_RULES = { kept: 0.95, usual: 10, leastGain: 0.25 };

/** The flight's own sound, with the fight on top. */
export class SortieSound {
  readonly flyer: FlyerSound;
  #din = 0;

  constructor(mixer: Mixer) {
    this.flyer = new FlyerSound(mixer);
  }

  /** Call after each tick. */
  hear(fight: Fight): void {
    this.flyer.hear(fight.flight.events);
    this.#din *= DIN_RULES.kept;
    for (const { type } of fight.events) this.#din += Number(DIN.has(type));
    for (const event of fight.events) this.#hear(fight, event);
    if (isLow(fight.battle.ship.health) && fight.flight.tick % ALARM_TICKS === 0)
      this.flyer.world.effect(EFFECTS.lowFuel);
  }

  dispose(): void {
    this.flyer.dispose();
  }

  #hear({ battle: { ship } }: Fight, event: SortieEvent): void {
    const { world } = this.flyer;
    const hushed = DIN.has(event.type) && !(event.type === 'hurt' && event.body === ship);
    const share = hushed ? clamp(Math.sqrt(DIN_RULES.usual / this.#din), DIN_RULES.leastGain, 1) : 1;
    const place = (at: Vec3): Place => ({
      pan: 0.8 * clamp((at.x - ship.at.x) / EARSHOT, -1, 1),
      gain: share / (1 + distance(at, ship.at) / HALF_STRENGTH),
    });
    switch (event.type) {
      case 'fired':
        world.effect(SHOT_SOUNDS[event.shot], place(event.by.at), {
          pitch: 1 + DETUNE * (Math.random() - 0.5),
        });
        break;
      case 'hurt':
        world.effect(event.body === ship ? FIGHT_EFFECTS.ouch : FIGHT_EFFECTS.hit, place(event.at));
        break;
      case 'glanced':
      case 'bounced':
      case 'blast':
        world.effect(FIGHT_EFFECTS[event.type], place(event.at));
        break;
      case 'windUp':
      case 'stunned':
        world.effect(FIGHT_EFFECTS[event.type], place(event.enemy.at));
        break;
      case 'struck':
        if (event.attack.act.type !== 'shoot')
          world.effect(FIGHT_EFFECTS[event.attack.act.type], place(event.enemy.at));
        break;
      case 'destroyed':
        world.effect(
          FIGHT_EFFECTS[kindOf(event.enemy).boss ? 'bossDown' : 'destroyed'],
          place(event.enemy.at),
        );
        break;
      case 'boss':
        world.fanfare(FIGHT_JINGLES[event.news]);
        break;
      case 'wing':
        world.jingle(FIGHT_JINGLES[event.news], place(event.wing.at));
        break;
      case 'collected': {
        const { prize } = event.drop;
        if (prize === 'chest') world.fanfare(FIGHT_JINGLES.chest);
        else
          world.jingle(FIGHT_JINGLES[prize === 'repair' || prize === 'energy' ? prize : 'salvage'], {
            pan: 0,
            gain: share,
          });
        break;
      }
      case 'deposit':
        if (event.deposit.state === 'open') world.effect(FIGHT_EFFECTS.tool, place(event.deposit.at));
        else world.jingle(FIGHT_JINGLES.refused, place(event.deposit.at));
        break;
      case 'drained':
        world.effect(FIGHT_EFFECTS.drained);
        break;
      case 'shieldBroke':
        world.effect(EFFECTS.shieldHit);
        break;
      case 'upgraded':
        world.jingle(FIGHT_JINGLES.upgraded);
        break;
    }
  }
}
