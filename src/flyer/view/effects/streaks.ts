import { uniform } from 'three/tsl';
import { CylinderGeometry } from 'three/webgpu';
import { type UnlitMesh, unlitMesh } from '#flyer/view/unlit.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { readChannels } from '#shaders/channels.ts';
import { streakColour, streakPosition } from '#shaders/flyer/streaks.ts';

const STREAK_CHANNELS = ['phase'] as const;

interface StreakOptions {
  readonly count: number;
  /** Metres: the stream's length, and a streak's thickness. */
  readonly span: number;
  readonly thickness: number;
  /** Where a streak lies across the stream, from two numbers that spread evenly from 0 to 1. */
  position(first: number, second: number): readonly [x: number, y: number];
}

/** Rushing air: slivers that run along the mesh's +z, in one draw call. */
export class Streaks {
  readonly mesh: UnlitMesh;
  readonly #span: number;
  readonly #flow = uniform(0);
  readonly #length = uniform(1);
  readonly #strength = uniform(0);

  constructor({ count, span, thickness, position }: StreakOptions) {
    const sliver = new CylinderGeometry(0, thickness, 1, 3, 1, true).rotateX(-Math.PI / 2);
    const model = new MeshBuilder(STREAK_CHANNELS);
    for (let index = 0; index < count; index++)
      model.add(sliver, {
        at: [...position((index * 0.618) % 1, (index * 0.755) % 1), 0],
        channels: { phase: index / count },
      });
    const nodes = {
      phase: readChannels(STREAK_CHANNELS).phase,
      flow: this.#flow,
      span: uniform(span),
      length: this.#length,
      strength: this.#strength,
    };
    this.#span = span;
    this.mesh = Object.assign(unlitMesh('streaks', model.build(), streakColour(nodes)), {
      frustumCulled: false,
    });
    this.mesh.material.positionNode = streakPosition(nodes);
  }

  /** `metres` is how far the air has moved since the last frame. */
  update(metres: number, length: number, strength: number): void {
    this.#flow.value = (this.#flow.value + metres / this.#span) % 1;
    this.#length.value = length;
    this.#strength.value = strength;
    this.mesh.visible = strength > 0.01;
  }
}
