import { MathUtils } from 'three/webgpu';
import { chevronModel } from '#flyer/view/objects/collectible-models.ts';
import { partingScale } from '#flyer/view/objects/collectibles.ts';
import type { Ring } from '#sim/flyer/index.ts';
import { bankGateModel, coinModel, goldRingModel } from './models.ts';
import { glowingInk } from './painter.ts';
import type { AirScene } from './scene.ts';

const BEAM = glowingInk(0x4dff9a, 'blur');
const FILM = glowingInk(0x4dff9a, 'disc', 1);
const BULB = glowingInk(0xfff0a0, 'disc', 2);
const GLINT = glowingInk(0xfff4c0, 'blur', 2);
const BULBS = 16;
/** Metres ahead from which a gate has its bulbs and arrows. */
const NEAR_GATE = 240;

/** A journey's own rings: the gates that bank the pot, and the gold ones. */
export class GatesAndGold {
  readonly #gate = bankGateModel();
  readonly #coin = coinModel();
  readonly #arrow = chevronModel(0x4dff9a);
  readonly #gold = goldRingModel();

  draw(scene: AirScene, ring: Ring): void {
    const ahead = ring.distance - scene.pose.distance;
    if (!ring.kind || ahead > scene.range.sight) return;
    const radius = ring.radius * scene.flight.tuning.ringSize * partingScale(scene.plane, ring, ahead);
    if (radius === 0) return;
    if (ring.kind === 'gold') this.#drawGold(scene, ring, radius);
    else if (!scene.calm) this.#drawGate(scene, ring, radius, ahead);
  }

  #drawGold({ painter, clock }: AirScene, { distance, offset, height, id }: Ring, radius: number): void {
    painter.to(distance, offset, height).token(this.#gold, radius, 1.2 * clock);
    const angle = 2.4 * Math.floor(1.2 * clock + id);
    const glint = radius * Math.sin(Math.PI * ((1.2 * clock) % 1));
    painter.to(
      distance - 1,
      offset + 1.2 * radius * Math.cos(angle),
      height + 1.2 * radius * Math.sin(angle),
    );
    painter.spot(1.6 * glint, GLINT, 1, 0.16).spot(0.26 * glint, GLINT, 1, 6);
  }

  #drawGate(
    { painter, clock }: AirScene,
    { distance, offset, height }: Ring,
    radius: number,
    ahead: number,
  ): void {
    // From afar, a beam and a coin mark it over whatever stands between. The coin grows, to stay a few pixels wide.
    const afar = MathUtils.smoothstep(ahead, 40, 160);
    const coin = radius * (0.42 + ahead / 400);
    painter.to(distance + 4, offset, height + 2 * radius + 24).spot(radius * 1.5, BEAM, 0.75 * afar, 11);
    painter
      .to(distance, offset, height + 2.25 * radius + coin + 0.07 * ahead * afar)
      .token(this.#coin, coin, 0, 0.7 * Math.sin(2.5 * clock));
    painter
      .to(distance, offset, height)
      .token(this.#gate, radius)
      .spot(2.2 * radius, FILM, 0.3 * afar + 0.08);
    const near = 1 - MathUtils.smoothstep(ahead, NEAR_GATE - 60, NEAR_GATE);
    if (near === 0) return;
    for (let bulb = 0; bulb < BULBS; bulb++) {
      const angle = (2 * Math.PI * bulb) / BULBS;
      const lit = 0.6 + 0.4 * Math.sin(2 * angle + 5 * clock);
      painter.to(
        distance - 0.6,
        offset + 1.06 * radius * Math.cos(angle),
        height + 1.06 * radius * Math.sin(angle),
      );
      painter.spot(0.16 * radius * lit, BULB, near);
    }
    for (let arrow = 0; arrow < 4; arrow++) {
      const side = arrow < 2 ? -1 : 1;
      const run = (0.8 * clock + arrow / 2) % 1;
      painter.to(distance, offset + side * radius * (2.9 - 1.1 * run), height);
      painter.token(this.#arrow, 0.36 * radius * near * Math.sin(Math.PI * run), side < 0 ? 0 : Math.PI);
    }
  }
}
