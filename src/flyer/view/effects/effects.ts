import { Color, Vector3 } from 'three/webgpu';
import type { Moment } from '#flyer/view/moment.ts';
import { INK, WHITE, YELLOW } from '#flyer/view/palette.ts';
import { PAINTS } from '#flyer/view/plane/outfits.ts';
import type { Seat } from '#flyer/view/seat.ts';
import { PICKUP_LOOKS } from '#flyer/view/things/prize-models.ts';
import { RING_COLOURS } from '#flyer/view/things/prizes.ts';
import { floatLabel } from '#platform/render/floating-labels.ts';
import { Particles } from '#platform/render/particles.ts';
import type { Stage } from '#platform/render/stage.ts';
import {
  type Band,
  type Ending,
  type FlightEvent,
  type Ring,
  ringCentre,
  trackPoint,
  worldAt,
} from '#sim/flyer/index.ts';
import { CONFETTI, DEBRIS, FIREBALL, SMOKE, SPARKLE, SPARKS, SPLASH } from './bursts.ts';

const LABELS: Record<Band, { colour: string; scale: number }> = {
  bullseye: { colour: '#ffd83d', scale: 1.5 },
  inner: { colour: '#fff', scale: 1.1 },
  edge: { colour: '#d9e6f5', scale: 0.9 },
};
/** A label's place: its side of the plane from -1 to 1, and metres above it. */
type Beside = readonly [side: number, rise: number];

const RING_SHARDS = 20;

const point = trackPoint();
const spot = new Vector3();
const drift = new Vector3();
const middle = new Vector3();

/** Turns a flight's events into bursts, flashes, shakes and floating scores. */
export class Effects {
  readonly particles = new Particles(600);
  readonly #stage: Stage;
  readonly #split: boolean;

  constructor(stage: Stage, players: number) {
    this.#stage = stage;
    this.#split = players > 1;
  }

  /** Call it once the frame's planes and cameras are in place. */
  play(moment: Moment, event: FlightEvent, seat: Seat): void {
    const { particles } = this;
    const { toy, velocity } = seat.aircraft;
    const { position } = toy.object;
    // A label starts beside the plane, where it hides neither the plane nor the next ring.
    const label = (text: string, [side, rise]: Beside, colour: string, scale: number): void => {
      const camera = this.#stage.cameras[event.player]!;
      spot
        .set(side * Math.min(4.6, 7 * camera.aspect), rise, 0)
        .applyQuaternion(camera.quaternion)
        .add(position);
      floatLabel(this.#stage, text, spot, { colour, scale, half: this.#split ? event.player : undefined });
    };
    switch (event.type) {
      case 'ring':
        this.#burstRing(moment, event.ring, event.band, seat);
        label(`+${event.points}`, [1, 2.2], LABELS[event.band].colour, LABELS[event.band].scale);
        break;
      case 'pickup': {
        const { colour, label: name } = PICKUP_LOOKS[event.pickup.kind];
        particles.emit({ ...SPARKLE, colours: [colour, WHITE] }, position, velocity, name ? 4 : 1);
        label(
          name || `+${event.points}`,
          [0.8, -1],
          new Color(colour).offsetHSL(0, 0, 0.15).getStyle(),
          name ? 0.95 : 0.6,
        );
        if (name) this.#flash(colour, 0.16);
        break;
      }
      case 'nearMiss':
        label(`Close! +${event.points}`, [-1, 1], '#9fe8ff', 0.8);
        seat.camera.shake.add(0.35);
        break;
      case 'shieldHit':
        particles.emit({ ...SPARKS, colours: [0x7fd8ff, WHITE] }, position, velocity);
        this.#flash(0x9fe0ff, 0.5);
        seat.camera.shake.add(0.85);
        break;
      case 'boost':
        if (event.on) seat.camera.shake.add(0.3);
        break;
      case 'over':
        if (event.ending.outcome === 'crashed') this.#wreck(event.ending, seat);
        break;
    }
  }

  /** A flash covers the whole canvas, so a split screen gets only a faint one. */
  #flash(colour: number, strength: number): void {
    this.#stage.flash(colour, this.#split ? strength / 3 : strength);
  }

  /** The shards keep pace with the plane, or they would be behind the camera before they were seen. */
  #burstRing({ flight, origin, tick }: Moment, ring: Ring, band: Band, { aircraft }: Seat): void {
    const colours = [RING_COLOURS[worldAt(ring.distance)], WHITE, ...(band === 'bullseye' ? [YELLOW] : [])];
    const burst = { ...CONFETTI, colours };
    ringCentre(point, ring, tick, flight.tuning.ringSwing).distance = aircraft.pose.distance + 1;
    origin.place(middle, point);
    for (let shard = 0; shard < RING_SHARDS; shard++) {
      const angle = (shard * 2 * Math.PI) / RING_SHARDS;
      drift.set(Math.cos(angle), Math.sin(angle), 0).applyQuaternion(aircraft.toy.object.quaternion);
      spot.copy(middle).addScaledVector(drift, ring.radius * flight.tuning.ringSize);
      this.particles.emit(
        burst,
        spot,
        drift.multiplyScalar(4).add(aircraft.velocity),
        this.#stage.quality.detail,
      );
    }
  }

  #wreck(ending: Ending, { aircraft, camera, outfit }: Seat): void {
    const { body, wing, trim } = PAINTS[outfit.paint];
    const { position, quaternion } = aircraft.toy.object;
    // It all rebounds a little, out of whatever was hit.
    drift.set(0, 0, 3).applyQuaternion(quaternion);
    if (ending.outcome === 'crashed' && ending.obstacle === 'water') this.particles.emit(SPLASH, position);
    for (const burst of [SMOKE, FIREBALL, SPARKS, { ...DEBRIS, colours: [body, body, wing, trim, INK] }])
      this.particles.emit(burst, position, drift);
    this.#flash(0xffe2b0, 0.85);
    camera.shake.add(1);
  }
}
