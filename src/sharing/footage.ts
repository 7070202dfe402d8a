// What the games share in turning a moment of a replay into footage for a clip.
import { i18n } from '#i18n/i18n.ts';
import type { Presenter } from '#platform/presenter.ts';
import type { Footage } from '#platform/screen.ts';
import type { Match } from '#sim/match/match.ts';
import { TICKS_PER_YIELD } from '#sim/replay/work.ts';
import { withProgress } from './progress.tsx';

/** The ticks that a clip shows. It may run past the match's end, while a cheer or a crash plays out. */
export interface TickSpan {
  readonly from: number;
  readonly to: number;
}

/** Seeks in steps, and yields the share done. */
export function* windTo(match: Match, tick: number): Generator<number, void> {
  let ticks = 0;
  while (!match.seek(tick, () => ++ticks % TICKS_PER_YIELD === 0)) yield match.tick / tick;
}

/**
 * Winds a playback to the start of a span, which may have to be searched for, and only then gives it a presenter.
 * It takes the match over.
 */
export async function footageOf(
  name: string,
  match: Match,
  wanted: TickSpan | Generator<number, TickSpan>,
  present: () => Presenter | Promise<Presenter>,
): Promise<Footage> {
  function* search(): Generator<number, TickSpan> {
    const span = 'from' in wanted ? wanted : yield* wanted;
    yield* windTo(match, span.from);
    return span;
  }
  try {
    const { from, to } = await withProgress(
      () => i18n._({ id: 'Winding the replay', comment: 'Seeking to a moment in it.' }),
      search(),
    );
    const presenter = await present();
    return {
      name,
      seconds: (to - from) / match.game.ticksPerSecond,
      views: presenter.views,
      frame(seconds) {
        match.advance(seconds);
        presenter.frame({ seconds, realSeconds: seconds });
      },
      dispose() {
        presenter.dispose();
        match.dispose();
      },
    };
  } catch (error) {
    match.dispose();
    throw error;
  }
}
