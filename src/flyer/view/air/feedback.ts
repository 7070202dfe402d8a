import { MathUtils, Vector3 } from 'three/webgpu';
import { isNearSolid } from '#flyer/view/camera/clearance.ts';
import { SPARKS } from '#flyer/view/effects/bursts.ts';
import type { FlyerEffects } from '#flyer/view/effects/effects.ts';
import { RED } from '#flyer/view/palette.ts';
import type { PlayerView } from '#flyer/view/player-view.ts';
import { formatSigned } from '#i18n/format.ts';
import type { Burst } from '#platform/render/particles.ts';
import { type FlightEvent, type TrackPoint, trackPoint, WINGSPAN } from '#sim/flyer/index.ts';
import { blankWay, type Way } from '#sim/flyer/world/way.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import { bankSize } from './bank-size.ts';
import {
  COINS,
  FIREWORK,
  FIREWORK_COLOURS,
  GROUND_WAKES,
  RUSH,
  SCRAPE,
  SHARDS,
  SPRAY,
  STREAMERS,
} from './bursts.ts';
import { COIN_GOLD } from './models.ts';
import type { AirScene } from './scene.ts';

/** Metres above the ground within which a plane raises a wake. */
const WAKE_HEIGHT = 5.5;
const EMISSIONS_PER_SECOND = 70;
const FIREWORK_GAP = 0.14;

const way = blankWay();
const point = trackPoint();
const [place, drift] = [new Vector3(), new Vector3()];

/** Whether a plane is over the sea, or over a river: a middle strip of ground that is sunk. */
function isOverWater({ surface, world, centre }: Way, { distance, offset }: TrackPoint): boolean {
  if (surface !== 'ground') return surface === 'water';
  const look = flyerWorld(world);
  const [river, bank] = look.ground;
  return river.y < 0 && Math.abs(offset - centre - (look.meander?.(distance) ?? 0)) < bank.edge;
}

/** The particles and labels that answer one player's flying on a journey. */
export class JourneyFeedback {
  readonly #effects: FlyerEffects;
  readonly #player: PlayerView;
  #emissionsDue = 0;
  #fireworks = 0;
  #untilFirework = 0;

  constructor(effects: FlyerEffects, player: PlayerView) {
    this.#effects = effects;
    this.#player = player;
  }

  reset(): void {
    this.#fireworks = 0;
  }

  /** `brightness` is the light on dust and spray. */
  update(scene: AirScene, brightness: number): void {
    this.#untilFirework -= scene.seconds;
    if (this.#fireworks > 0 && this.#untilFirework <= 0) this.#launchFirework(scene);
    this.#emissionsDue += Math.min(scene.seconds, 0.1) * EMISSIONS_PER_SECOND * scene.detail;
    const emissions = Math.floor(this.#emissionsDue);
    this.#emissionsDue -= emissions;
    if (emissions === 0 || scene.plane.phase.name === 'over' || scene.flight.tick === 0) return;
    this.#raiseWake(scene, emissions, brightness);
    this.#scrape(scene, emissions);
  }

  play(scene: AirScene, event: FlightEvent): void {
    const effects = this.#effects;
    const player = this.#player;
    const { toy, velocity } = player.aircraft;
    const { position } = toy.object;
    switch (event.type) {
      case 'bank': {
        const size = bankSize(event.points);
        this.#hoop(STREAMERS, 14 + 40 * size, 3.5, 4 + 3 * size);
        if (event.points === 0) break;
        effects.particles.emit(COINS, position, velocity, 10 + 50 * size);
        effects.flash(0xb0ffc8, 0.08 + 0.16 * size);
        this.#fireworks = Math.floor(7 * size);
        break;
      }
      case 'gatePassed':
        this.#hoop({ ...RUSH, colours: [0xff9a1f, COIN_GOLD] }, 24, 2, 7);
        break;
      case 'gap':
        this.#hoop({ ...RUSH, seconds: [0.4, 0.45] }, 44, 2, 9);
        effects.label(event.player, position, formatSigned(event.points), [-1, 2.4], '#9fe8ff', 1);
        player.camera.shake.add(0.3);
        break;
      case 'multiplierLost':
        effects.particles.emit(SHARDS, position, velocity, Math.min(2, 0.4 + event.multiplier / 5));
        effects.flash(RED, Math.min(0.2, 0.03 * event.multiplier));
        break;
      case 'potLost':
        // The coins fall behind, and out of reach.
        if (event.points > 0)
          effects.particles.emit(
            COINS,
            position,
            drift.copy(velocity).multiplyScalar(0.75),
            10 + 40 * bankSize(event.points),
          );
        break;
      case 'landmark':
        this.#hoop({ ...SPARKS, count: 1, speed: [0, 2], gravity: 0, drag: 0.2 }, 36, 3, 4);
        this.#fireworks = 3;
        break;
      case 'zone':
        if (event.zone.kind === 'slipstream') this.#hoop(RUSH, 20, 2.5, 5);
        if (event.zone.kind === 'waterfall')
          effects.particles.emit(SPRAY, position, velocity, 24 * scene.detail);
        break;
      case 'avalanche':
        if (!scene.calm) player.camera.shake.add(0.55);
        break;
    }
  }

  /** A circle of particles about the plane, which keeps pace with it and spreads at `speed`. */
  #hoop(burst: Burst, count: number, radius: number, speed: number): void {
    const { toy, velocity } = this.#player.aircraft;
    for (let index = 0; index < count; index++) {
      const angle = (2 * Math.PI * index) / count;
      drift.set(Math.cos(angle), Math.sin(angle), 0).applyQuaternion(toy.object.quaternion);
      place.copy(toy.object.position).addScaledVector(drift, radius);
      this.#effects.particles.emit(burst, place, drift.multiplyScalar(speed).add(velocity));
    }
  }

  /** They burst high and to the sides, clear of the way ahead. */
  #launchFirework({ camera, detail }: AirScene): void {
    const left = this.#fireworks--;
    this.#untilFirework = FIREWORK_GAP;
    const aside = Math.min(camera.aspect, 1.3) * MathUtils.randFloat(10, 18);
    camera.localToWorld(place.set(left % 2 === 0 ? aside : -aside, MathUtils.randFloat(7, 13), -40));
    const colours = [FIREWORK_COLOURS[left % FIREWORK_COLOURS.length]!];
    this.#effects.particles.emit(
      { ...FIREWORK, colours },
      place,
      this.#player.aircraft.velocity,
      0.5 + detail,
    );
  }

  /** It starts ahead of the plane, since the ground under the plane is below the picture. */
  #raiseWake({ course, origin, pose }: AirScene, emissions: number, brightness: number): void {
    const { toy, velocity } = this.#player.aircraft;
    const { ground, world } = course.wayAt(way, pose.distance, pose.offset);
    const nearness = 1 - (toy.object.position.y - ground) / WAKE_HEIGHT;
    if (nearness <= 0) return;
    const burst = { ...(isOverWater(way, pose) ? SPRAY : GROUND_WAKES[world]), brightness };
    for (let emission = 0; emission < emissions; emission++) {
      if (Math.random() > 0.4 + nearness) continue;
      const side = Math.random() < 0.5 ? -1 : 1;
      Object.assign(point, pose).distance += MathUtils.randFloat(1, 4);
      point.offset += 1.2 * side;
      origin.place(place, point).y = ground + 0.2;
      drift
        .set(3.5 * side, 0, 0)
        .addScaledVector(velocity, 0.72)
        .setY(0);
      this.#effects.particles.emit(burst, place, drift);
    }
  }

  /** Sparks show that the multiplier is rising: from the wingtip that is by a wall, or else from both. */
  #scrape({ flight, plane, pose }: AirScene, emissions: number): void {
    const closeness = plane.journey?.gamble?.closeness ?? 0;
    if (closeness === 0) return;
    const { toy, velocity } = this.#player.aircraft;
    const walled = [-1, 1].filter((side) => {
      Object.assign(point, pose).offset += side * (WINGSPAN / 2 + 2);
      return isNearSolid(flight, point, 2);
    });
    const amount = emissions * (0.4 + closeness) * (walled.length > 0 ? 1.5 : 0.5);
    for (const side of walled.length > 0 ? walled : [-1, 1]) {
      toy.object.localToWorld(place.set((side * WINGSPAN) / 2, 0, 0));
      this.#effects.particles.emit(SCRAPE, place, drift.copy(velocity).multiplyScalar(0.85), amount);
    }
  }
}
