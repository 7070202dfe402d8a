import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { SavePage } from '#app/save/page.tsx';
import { FlyerSettings } from '#flyer/play/settings.tsx';
import { GolfSettings } from '#golf/play/settings.tsx';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Tabs } from '#ui/fields.tsx';
import { ComfortPage, GeneralPage } from './pages.tsx';
import { Rebinding } from './rebinding.tsx';
import './settings.css';

type Page = 'general' | 'golf' | 'flyer' | 'comfort' | 'save';

export interface SettingsMenuProps {
  readonly services: Services;
  onClose(): void;
}

export function SettingsMenu({ services, onClose }: SettingsMenuProps): VNode {
  const [page, setPage] = useState<Page>('general');
  const { saves } = services;
  const tabs = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => tabs.current!.querySelector('button')!.focus(), []);
  return (
    <Dialog title={i18n._('Settings')} width={520} onClose={onClose}>
      <div ref={tabs} class="settings-tabs">
        <Tabs<Page>
          label={i18n._('Page')}
          value={page}
          onChange={setPage}
          tabs={[
            { value: 'general', label: i18n._('General') },
            { value: 'golf', label: i18n._('Golf') },
            { value: 'flyer', label: i18n._('Flyer') },
            {
              value: 'comfort',
              label: i18n._({ id: 'Comfort', comment: 'The page of accessibility settings.' }),
            },
            {
              value: 'save',
              label: i18n._({ id: 'settings.save', message: 'Save', comment: 'A noun: the saved data.' }),
            },
          ]}
        />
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
        {i18n._('Done')}
      </Button>
    </Dialog>
  );
}
