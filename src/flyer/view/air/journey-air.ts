import { MathUtils, type PerspectiveCamera } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { chunksBetween } from '#flyer/view/drawn-flight.ts';
import type { FlyerView } from '#flyer/view/flyer-view.ts';
import type { PlayerView } from '#flyer/view/player-view.ts';
import { reducedMotion } from '#platform/motion.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import type { Stage } from '#platform/render/stage.ts';
import { unreachable } from '#sim/core/scalar.ts';
import type { Chunk, FlightEvent, Plane } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import { onSide } from '#sim/flyer/world/way.ts';
import type { Zone } from '#sim/flyer/world/zones.ts';
import { drawCloudBank, drawMist } from './cloud-banks.ts';
import { AirConditions, stormFlashAt } from './conditions.ts';
import { Currents } from './currents.ts';
import { JourneyFeedback } from './feedback.ts';
import { GatesAndGold } from './gates.ts';
import { brightnessOf } from './grades.ts';
import { drawBolt, Hazards } from './hazards.ts';
import { JourneyClimate } from './journey-climate.ts';
import { AirPainter, glowingInk, scatterOf } from './painter.ts';
import { Precipitation } from './precipitation.ts';
import type { AirScene } from './scene.ts';

/** Metres behind a plane at which the longest zone may have started, and still be in the picture. */
const LONGEST_ZONE = 90;
const FAR_BOLT = glowingInk(0xd8d0ff, 'bar', 3);
const STORM_FLASH_SECONDS = 0.55;

/** The air of a journey as one player sees it: light, weather, gates, zones, and the answers to bold flying. */
export class JourneyAir {
  readonly #stage: Stage;
  readonly #view: FlyerView;
  readonly #player: PlayerView;
  readonly #camera: PerspectiveCamera;
  readonly #conditions = new AirConditions();
  readonly #climate = new JourneyClimate(this.#conditions);
  readonly #painter: AirPainter;
  readonly #feedback: JourneyFeedback;
  readonly #gates = new GatesAndGold();
  readonly #currents = new Currents();
  readonly #hazards = new Hazards();
  readonly #precipitation = new Precipitation();
  readonly #chunks: Chunk[] = [];
  #scene: AirScene | undefined;

  constructor(stage: Stage, view: FlyerView, player: number) {
    this.#stage = stage;
    this.#view = view;
    this.#player = view.players[player]!;
    this.#camera = stage.cameras[player]!;
    this.#painter = new AirPainter(
      view.origin,
      view.materials.objects,
      this.#player.tokens,
      this.#climate.light,
    );
    this.#feedback = new JourneyFeedback(view.effects, this.#player);
    this.#player.objects.add(this.#painter.group);
  }

  reset(): void {
    this.#conditions.cut();
    this.#feedback.reset();
  }

  /** Call it once the frame's planes and cameras are in place, and before the player's tokens are committed. */
  update(context: DrawContext, plane: Plane): void {
    const { pose, velocity } = this.#player.aircraft;
    const [painter, camera, conditions, climate] = [
      this.#painter,
      this.#camera,
      this.#conditions,
      this.#climate,
    ];
    const course = context.flight.course as JourneyCourse;
    const { detail } = this.#stage.quality;
    const scene = {
      ...context,
      course,
      painter,
      camera,
      conditions,
      plane,
      pose,
      detail,
      calm: isCalm(plane),
    };
    this.#scene = scene;
    conditions.update(course, plane, pose, context.seconds);
    const sight = climate.fogFar(context.range.sight);
    painter.begin(camera, sight);
    this.#drawStorm(scene, sight);
    drawCloudBank(scene);
    drawMist(scene);
    // Sprites are blended in the order that they are listed, so the far ones go first.
    const chunks = chunksBetween(
      this.#chunks,
      context.flight,
      pose.distance - LONGEST_ZONE,
      pose.distance + sight,
    );
    for (const chunk of chunks.reverse()) {
      const { rings, zones, sides } = chunk;
      // A gust has no offset of its own, so only those of the plane's way are shown.
      for (const gust of (sides ? onSide(sides, pose.offset) : chunk).gusts) this.#currents.gust(scene, gust);
      for (const ring of rings) this.#gates.draw(scene, ring);
      for (let index = zones.length - 1; index >= 0; index--) {
        const zone = zones[index]!;
        const ahead = zone.distance - pose.distance;
        if (ahead < sight && ahead + zone.length > -20) this.#drawZone(scene, zone);
      }
    }
    this.#precipitation.draw(scene, climate.night, velocity);
    painter.commit();
    this.#feedback.update(scene, Math.min(1, 0.15 + brightnessOf(climate.light)));
  }

  play(event: FlightEvent): void {
    if (this.#scene) this.#feedback.play(this.#scene, event);
  }

  /** Lights the scene for this player's camera. */
  light(sight: number): void {
    this.#climate.apply(this.#stage.atmosphere, this.#view.materials, sight);
  }

  dispose(): void {
    this.#painter.dispose();
    disposeTree(this.#painter.group);
  }

  #drawZone(scene: AirScene, zone: Zone): void {
    switch (zone.kind) {
      case 'slipstream':
      case 'thermal':
      case 'waterfall':
        this.#currents[zone.kind](scene, zone);
        break;
      case 'avalanche':
      case 'lightning':
        this.#hazards[zone.kind](scene, zone);
        break;
      default:
        unreachable(zone.kind);
    }
  }

  /** A storm's own lightning is harmless, so it stays far off and high. It swells and fades once, without a flicker. */
  #drawStorm({ painter, conditions, pose, tick, flight }: AirScene, sight: number): void {
    const { index, age } = stormFlashAt(tick);
    const swell = Math.min(age / 0.06, 1 - MathUtils.smoothstep(age, 0.1, STORM_FLASH_SECONDS));
    const flash = reducedMotion() || flight.tick === 0 ? 0 : conditions.weathers.storm * swell;
    this.#climate.flash = flash;
    if (flash < 0.02) return;
    const offset = pose.offset + (index % 2 === 0 ? 1 : -1) * sight * (0.12 + 0.2 * scatterOf(index));
    const bolt = {
      distance: pose.distance + 0.6 * sight,
      offset,
      top: 0.5 * sight,
      bottom: 0,
      spread: 0.06 * sight,
      seed: index,
    };
    drawBolt(painter, bolt, 0.003 * sight, FAR_BOLT, flash);
  }
}
