import { Clapperboard, Film, Swords } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { Button, HudButton } from '#ui/button.tsx';
import { type SharedResult, ShareResult } from './share-result.tsx';
import { watchReplay } from './watch.ts';

interface ResultButtonsProps {
  readonly services: Services;
  /** More buttons for the same row. */
  readonly children?: ComponentChildren;
  /** Asked only when a button is pressed. */
  result(): SharedResult;
}

/** The `sharing` row of a results card. */
export function ResultButtons({ services, result, children }: ResultButtonsProps): VNode {
  const [shared, setShared] = useState<SharedResult>();
  return (
    <div class="button-row">
      <Button onClick={() => setShared(result())}>
        <Swords size={20} /> {i18n._('Challenge a friend')}
      </Button>
      <Button onClick={() => watchReplay(services, result().replay)}>
        <Clapperboard size={20} /> {i18n._({ id: 'Watch', comment: 'A verb: watch the replay.' })}
      </Button>
      <HudButton
        class="button icon-only"
        label={i18n._('Save clip')}
        onClick={() => services.capture('clip')}
      >
        <Film size={20} />
      </HudButton>
      {children}
      {shared && <ShareResult stage={services.stage} result={shared} onClose={() => setShared(undefined)} />}
    </div>
  );
}
