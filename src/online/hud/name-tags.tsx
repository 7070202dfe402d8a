// Rivals' names over their balls or planes. They are page text, so they are crisp at any quality.
import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { type Camera, Vector3 } from 'three/webgpu';
import type { RoomProps } from '#online/room-game.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { EmoteBubble } from './emotes.tsx';
import { PlayerLabel } from './player-label.tsx';

/** In shares of the window, from its top left. */
export interface NameTag {
  readonly seat: number;
  readonly x: number;
  readonly y: number;
}

/** About the room that a tag takes, in pixels. */
const TAG = { width: 110, height: 22 };

const projected = new Vector3();

/** Undefined for a place that is out of view. */
export function nameTagAt(seat: number, place: Readonly<Vec3>, camera: Camera): NameTag | undefined {
  camera.updateMatrixWorld();
  if (projected.copy(place).applyMatrix4(camera.matrixWorldInverse).z >= 0) return undefined;
  const { x, y } = projected.applyMatrix4(camera.projectionMatrix);
  return Math.max(Math.abs(x), Math.abs(y)) < 1 ? { seat, x: (1 + x) / 2, y: (1 - y) / 2 } : undefined;
}

function overlap(a: NameTag, b: NameTag): boolean {
  return Math.abs(a.x - b.x) * innerWidth < TAG.width && Math.abs(a.y - b.y) * innerHeight < TAG.height;
}

/** Of tags that would lie on each other, only the last is kept. */
function legible(tags: readonly NameTag[]): NameTag[] {
  const kept: NameTag[] = [];
  for (const tag of tags.toReversed()) if (!kept.some((other) => overlap(tag, other))) kept.push(tag);
  // A steady order keeps the elements in place, whose entrance would otherwise play again.
  return kept.sort((a, b) => a.seat - b.seat);
}

export function NameTags({
  session,
  tags,
}: RoomProps & { readonly tags: ReadonlySignal<readonly NameTag[]> }): VNode {
  const { players } = session.state.value;
  return (
    <div class="layer name-tags" aria-hidden="true">
      {legible(tags.value).map(({ seat, x, y }) => {
        const player = players.find(({ id }) => id === seat);
        return (
          player && (
            <div key={seat} style={{ translate: `${x * 100}% ${y * 100}%` }}>
              <p class="pill">
                <PlayerLabel session={session} player={player} />
                <EmoteBubble session={session} seat={seat} />
              </p>
            </div>
          )
        );
      })}
    </div>
  );
}
