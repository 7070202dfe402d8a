import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { DailyVerdict, DailyVerdictProps } from './verdict.tsx';

/** The medal and the text to paste, on a daily's results. No other round or flight downloads them. */
export function DailyResult(props: DailyVerdictProps): VNode | null {
  const [loaded, setLoaded] = useState<{ readonly DailyVerdict: typeof DailyVerdict }>();
  useEffect(() => {
    // The result is saved already, and Today can show it later.
    import('./verdict.tsx').then(setLoaded, () => {});
  }, []);
  return loaded ? <loaded.DailyVerdict {...props} /> : null;
}
