import { Color, Vector3 } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { PICKUP_LOOKS } from '#flyer/view/objects/collectible-models.ts';
import { CHARCOAL, OFF_WHITE, YELLOW } from '#flyer/view/palette.ts';
import { PAINTS } from '#flyer/view/plane/outfits.ts';
import type { PlayerView } from '#flyer/view/player-view.ts';
import { spritesAsMarks } from '#flyer/view/unlit.ts';
import { formatSigned } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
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
} from '#sim/flyer/index.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import { CONFETTI, DEBRIS, FIREBALL, SMOKE, SPARKLE, SPARKS, WATER_SPLASH } from './bursts.ts';

const LABELS: Record<Band, { colour: string; scale: number }> = {
  bullseye: { colour: '#ffd83d', scale: 1.5 },
  inner: { colour: '#fff', scale: 1.1 },
  edge: { colour: '#d9e6f5', scale: 0.9 },
};
/** A label's place: its side of the plane from -1 to 1, and metres above it. */
type Beside = readonly [side: number, rise: number];

const RING_SHARDS = 20;

const point = trackPoint();
const way = blankWay();
const place = new Vector3();
const drift = new Vector3();
const middle = new Vector3();

const scoreTexts = new Map<string, string>();

/** A flight has few different scores, and formatting one is a large part of the frame that takes a ring. */
function scoreText(points: number): string {
  const key = `${i18n.locales} ${points}`;
  if (!scoreTexts.has(key)) scoreTexts.set(key, formatSigned(points));
  return scoreTexts.get(key)!;
}

/** Turns a flight's events into bursts, flashes, shakes and floating scores. */
export class FlyerEffects {
  readonly particles = spritesAsMarks(new Particles(600));
  readonly #stage: Stage;
  readonly #split: boolean;

  constructor(stage: Stage, players: number) {
    this.#stage = stage;
    this.#split = players > 1;
  }

  /** Call it once the frame's planes and cameras are in place. */
  play(context: DrawContext, event: FlightEvent, player: PlayerView): void {
    const { particles } = this;
    const { toy, velocity } = player.aircraft;
    const { position } = toy.object;
    const scored = !isCalm(context.flight.planes[event.player]!);
    const label = (text: string, beside: Beside, colour: string, scale: number): void =>
      this.label(event.player, position, text, beside, colour, scale);
    switch (event.type) {
      case 'ring':
        this.#burstRing(context, event.ring, event.band, player);
        if (scored)
          label(scoreText(event.points), [1, 2.2], LABELS[event.band].colour, LABELS[event.band].scale);
        break;
      case 'pickup': {
        const { colour, label: name } = PICKUP_LOOKS[event.pickup.kind];
        particles.emit({ ...SPARKLE, colours: [colour, OFF_WHITE] }, position, velocity, name ? 4 : 1);
        if (name || scored)
          label(
            name ? i18n._(name) : scoreText(event.points),
            [0.8, -1],
            new Color(colour).offsetHSL(0, 0, 0.15).getStyle(),
            name ? 0.95 : 0.6,
          );
        if (name) this.flash(colour, 0.16);
        break;
      }
      case 'nearMiss':
        if (!scored) break;
        label(
          i18n._({
            id: 'Close! +{points, number}',
            values: { points: event.points },
            comment: 'A near miss',
          }),
          [-1, 1],
          '#9fe8ff',
          0.8,
        );
        player.camera.shake.add(0.35);
        break;
      case 'shieldHit':
        particles.emit({ ...SPARKS, colours: [0x7fd8ff, OFF_WHITE] }, position, velocity);
        this.flash(0x9fe0ff, 0.5);
        player.camera.shake.add(0.85);
        break;
      case 'boost':
        if (event.on) player.camera.shake.add(0.3);
        break;
      case 'over':
        if (event.ending.outcome === 'crashed') this.#wreck(event.ending, player);
        break;
    }
  }

  /** A label starts beside a player's plane, where it hides neither the plane nor the next ring. */
  label(
    player: number,
    plane: Vector3,
    text: string,
    [side, rise]: Beside,
    colour: string,
    scale: number,
  ): void {
    const camera = this.#stage.cameras[player]!;
    place
      .set(side * Math.min(4.6, 7 * camera.aspect), rise, 0)
      .applyQuaternion(camera.quaternion)
      .add(plane);
    floatLabel(this.#stage, text, place, { colour, scale, half: this.#split ? player : undefined });
  }

  /** A flash covers the whole canvas, so a split screen gets only a faint one. */
  flash(colour: number, strength: number): void {
    this.#stage.flash(colour, this.#split ? strength / 3 : strength);
  }

  /** The shards keep pace with the plane, or they would be behind the camera before they were seen. */
  #burstRing({ flight, origin, tick }: DrawContext, ring: Ring, band: Band, { aircraft }: PlayerView): void {
    const colours = [
      ring.kind === 'gold'
        ? YELLOW
        : flyerWorld(flight.course.wayAt(way, ring.distance, ring.offset).world).ringColour,
      OFF_WHITE,
      ...(band === 'bullseye' ? [YELLOW] : []),
    ];
    const burst = { ...CONFETTI, colours };
    ringCentre(point, ring, tick, flight.tuning.ringSwing).distance = aircraft.pose.distance + 1;
    origin.place(middle, point);
    for (let shard = 0; shard < RING_SHARDS; shard++) {
      const angle = (shard * 2 * Math.PI) / RING_SHARDS;
      drift.set(Math.cos(angle), Math.sin(angle), 0).applyQuaternion(aircraft.toy.object.quaternion);
      place.copy(middle).addScaledVector(drift, ring.radius * flight.tuning.ringSize);
      this.particles.emit(
        burst,
        place,
        drift.multiplyScalar(4).add(aircraft.velocity),
        this.#stage.quality.detail,
      );
    }
  }

  #wreck(ending: Ending, { aircraft, camera, outfit }: PlayerView): void {
    const { body, wing, trim } = PAINTS[outfit.paint];
    const { position, quaternion } = aircraft.toy.object;
    // It all rebounds a little, out of whatever was hit.
    drift.set(0, 0, 3).applyQuaternion(quaternion);
    if (ending.outcome === 'crashed' && ending.obstacle === 'water')
      this.particles.emit(WATER_SPLASH, position);
    for (const burst of [SMOKE, FIREBALL, SPARKS, { ...DEBRIS, colours: [body, body, wing, trim, CHARCOAL] }])
      this.particles.emit(burst, position, drift);
    this.flash(0xffe2b0, 0.85);
    camera.shake.add(1);
  }
}
