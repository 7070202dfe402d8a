// The props that a hole's author has placed. Each comes from a world's kit, which is downloaded when first wanted.
import { MathUtils } from 'three/webgpu';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { COURSE_WORLDS, type CourseWorld, type SceneryItem } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { type KitProp, PropContext } from './props.ts';

const loaded = new Map<string, { readonly prop: KitProp; readonly palette: CoursePalette }>();

export async function loadKits(worlds: readonly CourseWorld[]): Promise<void> {
  const load = async (world: CourseWorld): Promise<void> => {
    const [kit, { palette }] = await Promise.all([GOLF_WORLDS[world].kit(), GOLF_WORLDS[world].load()]);
    for (const [key, prop] of Object.entries(kit)) loaded.set(`${world}/${key}`, { prop, palette });
  };
  await Promise.all(worlds.map(load));
}

export function loadKitsFor(items: readonly SceneryItem[] = []): Promise<void> {
  return loadKits(COURSE_WORLDS.filter((world) => items.some(({ prop }) => prop.startsWith(`${world}/`))));
}

/** By an id such as `meadow/tree`, from the kits that have been loaded. */
export function kitProp(id: string): KitProp | undefined {
  return loaded.get(id)?.prop;
}

/** In its own world's colours, with its foot at `y` unless it has a height. A prop that no kit has is left out. */
export function drawHoleProp(model: GolfModelBuilder, item: SceneryItem, y: number): void {
  const {
    position: [x, z],
    heading = 0,
    scale = 1,
  } = item;
  const known = loaded.get(item.prop);
  if (!known) return;
  // Its place seeds it, so that it looks the same in the editor and in play, whatever else is added.
  const context = new PropContext(known.palette, 1, { counter: Math.round(x * 7919 + z * 104_729) >>> 0 });
  const placement = { at: [x, item.y ?? y, z], turn: [0, -MathUtils.degToRad(heading), 0], scale } as const;
  model.within(placement, () => known.prop.draw(model, context));
}
