import { Vector3 } from 'three/webgpu';
import type { FlyerView } from '#flyer/view/flyer-view.ts';
import { NAVY, OFF_WHITE } from '#flyer/view/palette.ts';
import { formatSigned } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { floatLabel } from '#platform/render/floating-labels.ts';
import type { Burst } from '#platform/render/particles.ts';
import type { Stage } from '#platform/render/stage.ts';
import { clamp } from '#sim/core/scalar.ts';
import { add, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { isLow } from '#sim/sortie/combat/health.ts';
import { BOSS_WRECK_TICKS } from '#sim/sortie/enemies/advance.ts';
import { enemyKindOf } from '#sim/sortie/enemies/kinds.ts';
import type { SortieEvent } from '#sim/sortie/events.ts';
import type { Enemy, Fight, LootDrop } from '#sim/sortie/state.ts';
import { BRASS, ICE } from '#sortie/models/fittings.ts';
import { BEAM_AHEAD } from './boss-marks.ts';
import { FIGHT_BURSTS, FLARES } from './bursts.ts';
import type { FightCanvas } from './canvas.ts';
import { ENEMY_LOOKS } from './enemy-looks.ts';
import { type Flare, Flares } from './flares.ts';

const FULL_SIZE_FROM = 20;
/** Fire and smoke drift back about this many metres, so none is made nearer to the plane. */
const SMOKE_FROM = 5;
/** Labels start at these offsets below the plane, because everything that the player must see is ahead and above. */
const LANES = { points: vec3(-3.2, -2.4, 0), hurt: vec3(0, -3.4, 0), gain: vec3(3.2, -3.4, 0) };
/** The points of all wrecks within this many ticks make one label. */
const POINTS_TICKS = 24;
const BIG_POINTS = 1000;
const scratch = new Vector3();
const drift = new Vector3();

/** Turns the fight's events into bursts, flashes, shakes and floating words. */
export class FightEffects {
  readonly #stage: Stage;
  readonly #view: FlyerView;
  readonly #canvas: FightCanvas;
  readonly #flares: Flares;
  /** Effects that need the next frame's camera and origin wait here. */
  readonly #due: (() => void)[] = [];
  #plane = vec3();
  #points = 0;
  #pointsWait = 0;

  constructor(stage: Stage, view: FlyerView, canvas: FightCanvas) {
    this.#stage = stage;
    this.#view = view;
    this.#canvas = canvas;
    this.#flares = new Flares(canvas);
  }

  /** Call after each tick. */
  watch(fight: Fight): void {
    const { ship, enemies } = fight.battle;
    const { tick } = fight.flight;
    this.#plane = ship.at;
    for (const event of fight.events) this.#play(fight, event);
    if (--this.#pointsWait <= 0 && this.#points > 0) {
      this.#label(
        formatSigned(Math.floor(this.#points)),
        'points',
        '#fff',
        this.#points < BIG_POINTS ? 0.7 : 1.2,
      );
      this.#points = 0;
      this.#pointsWait = POINTS_TICKS;
    }
    if (isLow(ship.health) && tick % 3 === 0) this.#burst(FIGHT_BURSTS.smoke, ship.at);
    for (const enemy of enemies)
      if (enemy.state.name === 'destroyed' && enemyKindOf(enemy).boss) this.#burnBoss(enemy);
  }

  draw(): void {
    for (const act of this.#due.splice(0)) act();
    this.#flares.draw();
  }

  clear(): void {
    this.#due.length = 0;
    this.#points = 0;
    this.#flares.clear();
  }

  #play({ battle }: Fight, event: SortieEvent): void {
    const plane = this.#plane;
    switch (event.type) {
      case 'fired':
        if (event.by === battle.ship)
          for (const side of [-1, 1])
            this.#flare(FLARES.muzzle, vec3(plane.x + side, plane.y + 0.4, plane.z + 1.6));
        break;
      case 'hurt':
        this.#flare(event.body.hurt.side === 'foe' ? FLARES.hit : FLARES.playerHit, event.at);
        this.#burst(FIGHT_BURSTS.sparks, event.at);
        if (event.body !== battle.ship) break;
        this.#shake(0.65, 0xff3050, 0.22);
        this.#label(
          i18n._({
            id: '−{damage, number}',
            values: { damage: Math.ceil(event.damage) },
            comment: 'Damage taken',
          }),
          'hurt',
          '#ff8f9f',
          0.9,
        );
        break;
      case 'glanced':
      case 'bounced':
        this.#flare(FLARES.glance, event.at);
        break;
      case 'blast':
        this.#explode(event.at, Math.sqrt(event.radius) / 2, 0xffa01f);
        this.#flare({ ...FLARES.shock, radius: event.radius }, event.at);
        break;
      case 'splash':
        this.#flare(FLARES.splash, event.at, event.radius / 2);
        break;
      case 'beam': {
        const { from, to, radius } = event.beam;
        this.#flares.add({ ...FLARES.beam, radius }, { ...from, z: BEAM_AHEAD }, { ...to, z: BEAM_AHEAD });
        this.#shake(0.25);
        break;
      }
      case 'arc':
        this.#flares.add(FLARES.lightning, this.#fromPlane(event.from), this.#fromPlane(event.to));
        break;
      case 'struck':
        if (event.attack.act.type === 'chill') this.#flare(FLARES.frost, event.enemy.at);
        break;
      case 'destroyed':
        this.#explode(
          event.enemy.at,
          Math.min(2, event.enemy.hurt.reach / 1.7),
          ENEMY_LOOKS[event.enemy.kind].tint,
        );
        this.#points += event.points;
        break;
      case 'boss':
        if (event.news === 'enraged' || event.news === 'cracked')
          this.#explode(
            event.enemy.at,
            event.news === 'enraged' ? 2 : 1.3,
            ENEMY_LOOKS[event.enemy.kind].tint,
          );
        if (event.news !== 'escaped') this.#shake(0.7);
        break;
      case 'wing':
        if (event.news === 'down') this.#explode(event.wing.at, 1.2, BRASS);
        else this.#flare(FLARES.gain, event.wing.at, 0.5);
        break;
      case 'shieldBroke':
        this.#burst({ ...FIGHT_BURSTS.shards, colours: [ICE, OFF_WHITE] }, plane);
        this.#shake(0.5, ICE, 0.3);
        break;
      case 'collected':
        this.#collect(event.drop);
        break;
      case 'deposit':
        if (event.deposit.state === 'refused') break;
        this.#flares.add(FLARES.tool, this.#fromPlane(plane), this.#fromPlane(event.deposit.at));
        this.#burst({ ...FIGHT_BURSTS.shards, colours: [ICE, BRASS, OFF_WHITE] }, event.deposit.at, 2);
        break;
      case 'upgraded':
        this.#flare(FLARES.gain, plane, 2);
        this.#burst(FIGHT_BURSTS.confetti, vec3(plane.x, plane.y, plane.z + FULL_SIZE_FROM), 0.5);
        break;
    }
  }

  #collect({ prize, amount }: LootDrop): void {
    const plane = this.#plane;
    this.#burst(FIGHT_BURSTS.glitter, plane, prize === 'chest' ? 6 : 1);
    if (prize === 'repair') {
      this.#flare(FLARES.gain, plane);
      this.#label(i18n._('+{amount, number} hull', { amount }), 'gain', '#9cf58a', 0.65);
    }
    if (prize === 'energy')
      this.#label(i18n._('+{amount, number} energy', { amount }), 'gain', '#ffd83d', 0.65);
  }

  /** It goes up piece by piece, and then all at once. */
  #burnBoss({ at, state, kind }: Enemy): void {
    const scattered = (value: number): number => value + 8 * (Math.random() - 0.5);
    if (state.ticks % 12 === 0)
      this.#explode(vec3(scattered(at.x), scattered(at.y), at.z - 4), 1.2, ENEMY_LOOKS[kind].tint);
    if (state.ticks !== BOSS_WRECK_TICKS - 10) return;
    this.#explode(at, 3.5, ENEMY_LOOKS[kind].tint);
    this.#burst(FIGHT_BURSTS.confetti, at, 1.5);
    this.#shake(1, 0xfff0c0, 0.5);
  }

  /** `size` is 1 for a drone. */
  #explode(at: Vec3, fullSize: number, colour: number): void {
    // Close by, it would hide the plane and all that is coming at it.
    const ahead = at.z - this.#plane.z;
    const size = fullSize * clamp(ahead / FULL_SIZE_FROM, 0.35, 1);
    for (const burst of ahead < SMOKE_FROM ? [] : [FIGHT_BURSTS.cloud, FIGHT_BURSTS.fire]) {
      const [least, most] = burst.size;
      this.#burst({ ...burst, size: [least * size, most * size], radius: 0.7 * size }, at, 1.3);
    }
    this.#burst({ ...FIGHT_BURSTS.shards, colours: [colour, colour, BRASS, NAVY] }, at, size);
    this.#flare(FLARES.bang, at, 1.3 * size);
    this.#shake(0.16 * size);
  }

  #fromPlane({ x, y, z }: Vec3): Vec3 {
    return vec3(x, y, z - this.#plane.z);
  }

  #flare(flare: Flare, at: Vec3, size = 1): void {
    this.#flares.add({ ...flare, radius: flare.radius * size }, this.#fromPlane(at));
  }

  #later(at: Vec3, act: (place: Vector3) => void): void {
    const { x, y, z } = this.#fromPlane(at);
    this.#due.push(() => act(this.#canvas.at(scratch, x, y, z + this.#canvas.distance)));
  }

  #burst(burst: Burst, at: Vec3, amount = 1): void {
    const { effects, players } = this.#view;
    this.#later(at, (place) => {
      const { velocity } = players[0]!.aircraft;
      effects.particles.emit(
        burst,
        place,
        drift.copy(velocity).multiplyScalar(0.88),
        amount * (0.4 + 0.6 * this.#stage.quality.detail),
      );
    });
  }

  #label(text: string, lane: keyof typeof LANES, colour: string, scale: number): void {
    this.#later(add(vec3(), this.#plane, LANES[lane]), (place) =>
      floatLabel(this.#stage, text, place, { colour, scale }),
    );
  }

  #shake(strength: number, colour = 0, flash = 0): void {
    this.#view.players[0]!.camera.shake.add(strength);
    if (flash > 0) this.#stage.flash(colour, flash);
  }
}
