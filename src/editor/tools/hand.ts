import type { ToolState } from './tool-state.ts';

/** @deprecated Use `ToolState`. */
export type Hand = ToolState;
