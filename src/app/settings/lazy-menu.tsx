import type { ComponentType, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { SettingsMenuProps } from './menu.tsx';

/** The settings know every game's controls and saves, which the title's first download has no room for. */
export function LazySettingsMenu(props: SettingsMenuProps): VNode | null {
  const [Menu, setMenu] = useState<ComponentType<SettingsMenuProps>>();
  useEffect(() => {
    import('./menu.tsx').then(
      ({ SettingsMenu }) => setMenu(() => SettingsMenu),
      (error) => {
        props.onClose();
        throw error;
      },
    );
  }, []);
  return Menu ? <Menu {...props} /> : null;
}
