import type { ToolLoader } from '#tuning/tool.ts';

/** The tools that the panel has on every screen. A screen lists its own in `panelTools`. */
export const COMMON_TOOLS: readonly ToolLoader[] = [
  async () => (await import('#lab/materials/tool.ts')).openMaterialTool,
];
