import { signal } from '@preact/signals';
import { type Camera, Vector3 } from 'three/webgpu';
import type { FlyerView } from '#flyer/view/flyer-view.ts';
import { GhostPlane } from '#flyer/view/plane/ghost.ts';
import { type NameTag, nameTagAt } from '#online/hud/name-tags.tsx';
import type { RoomPlayer } from '#protocol/room.ts';
import type { FlightMatch } from '#sim/flyer/index.ts';
import type { Rival } from './rival.ts';

/** Only the nearest are named, or the names would hide the course. */
const MAX_TAGS = 5;
/** In metres above a plane. */
const TAG_HEIGHT = 0.9;

const above = new Vector3();

/** The rivals in the air, each in its player's colour. They can be seen through, as they cannot be hit. */
export class RivalPlanes {
  readonly tags = signal<readonly NameTag[]>([]);
  readonly #view: FlyerView;
  readonly #planes: readonly (readonly [Rival, GhostPlane])[];

  constructor(view: FlyerView, rivals: readonly Rival[]) {
    this.#view = view;
    this.#planes = rivals.map((rival) => [rival, new GhostPlane('rival')]);
    for (const [, { mesh }] of this.#planes) view.root.add(mesh);
  }

  /** Call it once the view has drawn `watched`. */
  pose(watched: FlightMatch, players: readonly RoomPlayer[], camera: Camera): void {
    const { origin } = this.#view;
    const own = this.#view.players[0]!.aircraft.pose;
    const tags: [NameTag, number][] = [];
    for (const [rival, plane] of this.#planes) {
      const player = players.find(({ id }) => id === rival.seat);
      const shown = player && rival.match !== watched && !rival.match.sim.finished;
      plane.pose(origin, shown ? rival.poseBeside(watched) : undefined, own);
      if (!shown || !plane.mesh.visible) continue;
      plane.paint(player.look.colour);
      above.copy(plane.mesh.position).y += TAG_HEIGHT;
      const tag = nameTagAt(rival.seat, above, camera);
      if (tag) tags.push([tag, above.distanceTo(camera.position)]);
    }
    if (tags.length === 0 && this.tags.peek().length === 0) return;
    this.tags.value = tags
      .sort(([, a], [, b]) => b - a)
      .slice(-MAX_TAGS)
      .map(([tag]) => tag);
  }

  /** The view frees their geometry with its own. */
  dispose(): void {
    for (const [, { mesh }] of this.#planes) mesh.material.dispose();
  }
}
