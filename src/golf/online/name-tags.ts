import type { Vector2 } from 'three/webgpu';
import type { NameTag } from '#online/hud/name-tags.tsx';

/** The most room that a tag takes, in pixels. */
const TAG = { width: 96, height: 24 };

/** Balls gather round the cup, so a name that would cover an earlier one in the list is left out. */
export function uncrowded(tags: readonly NameTag[], size: Readonly<Vector2>): NameTag[] {
  const kept: NameTag[] = [];
  for (const tag of tags) {
    const covers = ({ x, y }: NameTag): boolean =>
      Math.abs(x - tag.x) * size.x < TAG.width && Math.abs(y - tag.y) * size.y < TAG.height;
    if (!kept.some(covers)) kept.push(tag);
  }
  return kept;
}
