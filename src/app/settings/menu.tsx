import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { SavePage } from '#app/save/page.tsx';
import { FlyerSettings } from '#flyer/play/settings.tsx';
import { GolfSettings } from '#golf/play/settings.tsx';
import type { Services } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Choice } from '#ui/fields.tsx';
import { ComfortPage, GeneralPage } from './pages.tsx';
import { Rebinding } from './rebinding.tsx';
import './settings.css';

const PAGES = { general: 'General', golf: 'Golf', flyer: 'Flyer', comfort: 'Comfort', save: 'Save' };

export interface SettingsMenuProps {
  readonly services: Services;
  onClose(): void;
}

export function SettingsMenu({ services, onClose }: SettingsMenuProps): VNode {
  const [page, setPage] = useState<keyof typeof PAGES>('general');
  const { saves } = services;
  const tabs = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => tabs.current!.querySelector('button')!.focus(), []);
  return (
    <Dialog title="Settings" width={520} onClose={onClose}>
      <div ref={tabs} class="settings-tabs">
        <Choice<keyof typeof PAGES> label="Page" value={page} options={PAGES} onChange={setPage} />
      </div>
      <div key={page} class="settings-page">
        {page === 'general' && <GeneralPage saves={saves} />}
        {page === 'golf' && <GolfSettings saves={saves} />}
        {page === 'flyer' && <FlyerSettings saves={saves} />}
        {(page === 'golf' || page === 'flyer') && <Rebinding services={services} page={page} />}
        {page === 'comfort' && <ComfortPage saves={saves} />}
        {page === 'save' && <SavePage services={services} />}
      </div>
      <Button primary onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}
