import type { ComponentType, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Services } from '#platform/screen.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import type { SettingsMenuProps } from './menu.tsx';

/**
 * The settings dialog while it is open, and the function that opens it. It is downloaded on demand, because it
 * imports every game's controls and saves.
 */
export function useSettingsMenu(services: Services): [menu: VNode | undefined, open: () => Promise<void>] {
  const [Menu, setMenu] = useState<ComponentType<SettingsMenuProps>>();
  const open = async (): Promise<void> => {
    // A save holds the editor's courses, which may have shapes.
    const [{ SettingsMenu }] = await Promise.all([import('./menu.tsx'), loadShapeCompiler()]);
    setMenu(() => SettingsMenu);
  };
  return [Menu && <Menu services={services} onClose={() => setMenu(undefined)} />, open];
}
