import { FLYER_EFFECTS } from '#flyer/sound/effects.ts';
import { FlyerSound } from '#flyer/sound/flyer-sound.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import { type Panning, sidePan } from '#platform/audio/spatial.ts';
import { clamp } from '#sim/core/scalar.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import { isLow } from '#sim/sortie/combat/health.ts';
import { enemyKindOf } from '#sim/sortie/enemies/kinds.ts';
import type { SortieEvent } from '#sim/sortie/events.ts';
import type { Fight } from '#sim/sortie/state.ts';
import { FIGHT_EFFECTS, FIGHT_JINGLES, SHOT_SOUNDS } from './effects.ts';

/** A sound this many metres to the side is panned all the way. */
const FULL_PAN_DISTANCE = 14;
const HALF_GAIN_DISTANCE = 70;
const ALARM_TICKS = ticksIn(1.2);
/** Repeats of a shot differ in pitch by up to this share, so that held fire does not drone. */
const DETUNE = 0.1;
/** These routine sounds are ducked as they get denser, so that warnings are still heard. */
const COMBAT_NOISE = new Set<SortieEvent['type']>([
  'fired',
  'hurt',
  'glanced',
  'bounced',
  'blast',
  'stunned',
  'destroyed',
  'collected',
]);
/** Each event adds 1 to the noise level, which is multiplied by `decay` each tick. Ducking starts at `threshold`. */
const NOISE_DUCKING = { decay: 0.95, threshold: 10, minGain: 0.25 };

/** The flight's own sound, with the fight on top. */
export class SortieSound {
  readonly flyer: FlyerSound;
  #noiseLevel = 0;

  constructor(mixer: Mixer) {
    this.flyer = new FlyerSound(mixer);
  }

  /** Call after each tick. */
  hear(fight: Fight): void {
    this.flyer.hear(fight.flight.events);
    this.#noiseLevel *= NOISE_DUCKING.decay;
    for (const { type } of fight.events) this.#noiseLevel += Number(COMBAT_NOISE.has(type));
    for (const event of fight.events) this.#hear(fight, event);
    if (isLow(fight.battle.ship.health) && fight.flight.tick % ALARM_TICKS === 0)
      this.flyer.world.effect(FLYER_EFFECTS.lowFuel);
  }

  dispose(): void {
    this.flyer.dispose();
  }

  #hear({ battle: { ship } }: Fight, event: SortieEvent): void {
    const { world } = this.flyer;
    const ducked = COMBAT_NOISE.has(event.type) && !(event.type === 'hurt' && event.body === ship);
    const share = ducked
      ? clamp(Math.sqrt(NOISE_DUCKING.threshold / this.#noiseLevel), NOISE_DUCKING.minGain, 1)
      : 1;
    const panning = (at: Vec3): Panning => ({
      pan: sidePan((at.x - ship.at.x) / FULL_PAN_DISTANCE),
      gain: share / (1 + distance(at, ship.at) / HALF_GAIN_DISTANCE),
    });
    switch (event.type) {
      case 'fired':
        world.effect(SHOT_SOUNDS[event.shot], panning(event.by.at), {
          pitch: 1 + DETUNE * (Math.random() - 0.5),
        });
        break;
      case 'hurt':
        world.effect(event.body === ship ? FIGHT_EFFECTS.ouch : FIGHT_EFFECTS.hit, panning(event.at));
        break;
      case 'glanced':
      case 'bounced':
      case 'blast':
        world.effect(FIGHT_EFFECTS[event.type], panning(event.at));
        break;
      case 'windUp':
      case 'stunned':
        world.effect(FIGHT_EFFECTS[event.type], panning(event.enemy.at));
        break;
      case 'struck':
        if (event.attack.act.type !== 'shoot')
          world.effect(FIGHT_EFFECTS[event.attack.act.type], panning(event.enemy.at));
        break;
      case 'destroyed':
        world.effect(
          FIGHT_EFFECTS[enemyKindOf(event.enemy).boss ? 'bossDown' : 'destroyed'],
          panning(event.enemy.at),
        );
        break;
      case 'boss':
        world.fanfare(FIGHT_JINGLES[event.news]);
        break;
      case 'wing':
        world.jingle(FIGHT_JINGLES[event.news], panning(event.wing.at));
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
        if (event.deposit.state === 'open') world.effect(FIGHT_EFFECTS.tool, panning(event.deposit.at));
        else world.jingle(FIGHT_JINGLES.refused, panning(event.deposit.at));
        break;
      case 'drained':
        world.effect(FIGHT_EFFECTS.drained);
        break;
      case 'shieldBroke':
        world.effect(FLYER_EFFECTS.shieldHit);
        break;
      case 'upgraded':
        world.jingle(FIGHT_JINGLES.upgraded);
        break;
    }
  }
}
