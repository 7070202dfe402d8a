import { Clapperboard, Swords } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Services } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { type Result, ShareResult } from './share-result.tsx';
import { watchReplay } from './watch.ts';

interface ResultButtonsProps {
  readonly services: Services;
  /** For a game whose score is not its replay's, as a coin dash's is not. */
  readonly watchOnly?: boolean;
  /** More buttons for the same row. */
  readonly children?: ComponentChildren;
  /** Asked only when a button is pressed. */
  result(): Result;
}

/** For any results screen. */
export function ResultButtons({ services, result, watchOnly, children }: ResultButtonsProps): VNode {
  const [shared, setShared] = useState<Result>();
  return (
    <div class="share-buttons result-buttons">
      {!watchOnly && (
        <Button onClick={() => setShared(result())}>
          <Swords size={20} /> Challenge a friend
        </Button>
      )}
      <Button onClick={() => watchReplay(services, result().replay)}>
        <Clapperboard size={20} /> Watch
      </Button>
      {children}
      {shared && <ShareResult stage={services.stage} result={shared} onClose={() => setShared(undefined)} />}
    </div>
  );
}
