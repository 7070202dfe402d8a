import { useEffect, useState } from 'preact/hooks';
import type { Saves } from '#platform/storage/saves.ts';
import type { BoardId } from '#protocol/boards.ts';
import type { Targets } from './medals.tsx';
import { withDaily } from './record.ts';
import { DAILIES } from './save.ts';
import workerUrl from './targets.worker.ts?worker-chunk';

export interface TargetsState {
  readonly targets: Targets | undefined;
  /** How much of the work is done, from 0 to 1. */
  readonly progress: number | 'failed';
}

/** A daily's stored targets. If there are none, a worker finds them for as long as the component is shown. */
export function useTargets(saves: Saves, { game, day }: BoardId): TargetsState {
  const targets = saves.read(DAILIES).value[day]?.[game]?.targets;
  const [progress, setProgress] = useState<TargetsState['progress']>(0);
  useEffect(() => {
    if (targets) return;
    setProgress(0);
    const worker = new Worker(workerUrl, { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<number | Targets>) => {
      if (typeof data === 'number') setProgress(data);
      else saves.update(DAILIES, (dailies) => withDaily(dailies, { game, day }, { targets: data }));
    };
    worker.onerror = (event) => {
      // Unhandled, it would be reported to the page, which stops the game.
      event.preventDefault();
      setProgress('failed');
    };
    worker.postMessage({ game, day } satisfies BoardId);
    return () => worker.terminate();
  }, [game, day, !targets]);
  return { targets, progress };
}
