// The vault over a stretch of lane. Its walls stand behind the lane's rails.
import { lerp } from '#sim/core/scalar.ts';
import { cos, sin } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Tunnel } from '#sim/golf/course/compiled.ts';
import type { Lane, PlanPoint } from '#sim/golf/course/course.ts';
import { linspace } from '#sim/golf/course/geometry/floors.ts';
import { HoleMeshBuilder } from '#sim/golf/course/geometry/mesh.ts';
import { RAIL_WIDTH, SLAB_THICKNESS, TALL_RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import { between, planDistance } from './curve.ts';
import { LaneRelief, type LaneRow, laneRows } from './lane-rows.ts';

const ARCH_RISE = 0.12;
export const VAULT_THICKNESS = 0.05;
const ARCH_ANGLES = linspace(0, Math.PI, 8);
const SECTION_STEP = 0.25;

type Section = Tunnel['sections'][number];

/** From the left wall's foot, over the top, to the right wall's, `outside` metres beyond the vault's inside. */
export function archOver({ left, right }: Section, outside: number): Vec3[] {
  const reach = 0.5 + (RAIL_WIDTH + outside) / planDistance([left.x, left.z], [right.x, right.z]);
  const at = (share: number, rise: number): Vec3 =>
    vec3(lerp(left.x, right.x, share), lerp(left.y, right.y, share) + rise, lerp(left.z, right.z, share));
  return [
    at(0.5 - reach, -SLAB_THICKNESS),
    ...ARCH_ANGLES.map((angle) =>
      at(0.5 - reach * cos(angle), TALL_RAIL_HEIGHT + (ARCH_RISE + outside) * sin(angle)),
    ),
    at(0.5 + reach, -SLAB_THICKNESS),
  ];
}

function vaultOver(sections: readonly Section[]): Tunnel['mesh'] {
  const builder = new HoleMeshBuilder();
  const profiles = sections.map((section) => [
    ...archOver(section, VAULT_THICKNESS),
    ...archOver(section, 0).reverse(),
  ]);
  for (const [row, far] of profiles.slice(1).entries()) {
    const near = profiles[row]!;
    for (const i of near.keys()) builder.face(near.at(i - 1)!, near[i]!, far[i]!, far.at(i - 1)!);
  }
  const mouth = (profile: readonly Vec3[], i: number): Vec3[] => [
    profile.at(-i)!,
    profile.at(-i - 1)!,
    profile[i]!,
    profile[i - 1]!,
  ];
  for (let i = 1; i < profiles[0]!.length / 2; i++) {
    builder.face(...mouth(profiles[0]!, i));
    builder.face(...mouth(profiles.at(-1)!, i).reverse());
  }
  return builder.mesh();
}

function sectionsAlong(rows: readonly LaneRow[], smooth: boolean): Section[] {
  return rows.slice(1).flatMap((far, index) => {
    const near = rows[index]!;
    const relief = new LaneRelief(rows, smooth, index, index + 1);
    const foot = ([x, z]: PlanPoint): Vec3 => vec3(x, relief.sample({ y: 0, dx: 0, dz: 0 }, x, z).y, z);
    return linspace(0, 1, Math.ceil((far.distance - near.distance) / SECTION_STEP))
      .slice(index === 0 ? 0 : 1)
      .map((share) => ({
        left: foot(between(near.left, far.left, share)),
        right: foot(between(near.right, far.right, share)),
      }));
  });
}

export function tunnelsOf(lane: Lane, index: number): Tunnel[] {
  const rows = lane.tunnels ? laneRows(lane) : [];
  const roofed = rows.map(({ edge }) =>
    lane.tunnels!.some((ends) => edge >= Math.min(...ends) && edge < Math.max(...ends)),
  );
  // Tunnels that overlap or touch become one.
  return [...rows.keys()].flatMap((first) => {
    if (!roofed[first] || roofed[first - 1]) return [];
    const last = roofed.indexOf(false, first);
    const sections = sectionsAlong(rows.slice(first, last < 0 ? undefined : last + 1), lane.smooth !== false);
    return sections.length > 0 ? { lane: index, sections, mesh: vaultOver(sections) } : [];
  });
}
