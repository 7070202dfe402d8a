import { Ghost, Share2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { type HudProps, livePlay } from './readout.ts';

/** For a round that came in a link: the strokes to beat, or where to keep the course. */
export function RivalTag({ hud }: HudProps): VNode | null {
  const { round, stroke } = livePlay(hud).session;
  const { rival, extras } = hud;
  const { holeIndex } = round.state;
  if (!rival) {
    return extras.length === 0 || holeIndex > 0 || stroke ? null : (
      <span class="pill">
        <Share2 size={16} /> Shared course: pause to keep or edit it
      </span>
    );
  }
  return (
    <span class="pill">
      <Ghost size={16} /> Ghost: <b>{rival.holes[holeIndex]?.strokes ?? '–'}</b>
      {rival.score !== undefined && rival.holes.length > 1 && ` on this hole, ${rival.score} in all`}
    </span>
  );
}
