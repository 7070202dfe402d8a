import { FastForward, Pause, Play, Rewind, Video } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatClock } from '#sharing/notes.ts';
import { IconButton } from '#ui/button.tsx';
import type { ViewerProps } from './model.ts';
import { SKIP_SECONDS } from './transport.ts';

function Timeline({ viewer: { transport, programme } }: ViewerProps): VNode {
  const { ticksPerSecond, marks } = programme.showing;
  const { ticks } = transport;
  const tick = transport.tick.value;
  const [now, whole] = [tick, ticks].map((count) => formatClock(count / ticksPerSecond));
  const share = (count: number): string => `${(100 * count) / (ticks || 1)}%`;
  const release = ({ currentTarget }: { readonly currentTarget: HTMLElement }): void => {
    transport.held = false;
    // The keys go back to the viewer.
    currentTarget.blur();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.code === 'Space') transport.toggle();
    else if (/^Arrow(Left|Right)$/.test(event.code)) transport.skip(event.code === 'ArrowLeft' ? -1 : 1);
    else return;
    event.preventDefault();
  };
  return (
    <div class="viewer-timeline">
      <time>{now}</time>
      <span>
        {marks.map((mark) => (
          <i key={mark} style={{ left: share(mark) }} />
        ))}
        <input
          class="slider"
          type="range"
          aria-label="Time"
          aria-valuetext={`${now} of ${whole}`}
          max={ticks}
          value={tick}
          style={{ '--filled': share(tick) }}
          onInput={({ currentTarget }) => transport.seek(currentTarget.valueAsNumber)}
          onKeyDown={onKeyDown}
          onPointerDown={() => {
            transport.held = true;
          }}
          onPointerUp={release}
          onPointerCancel={release}
        />
      </span>
      <time>{whole}</time>
    </div>
  );
}

/** The buttons and the timeline. */
export function Deck({ viewer }: ViewerProps): VNode {
  const { transport, camera } = viewer;
  const playing = transport.playing.value;
  const free = camera.on.value;
  return (
    <section class="card viewer-deck" aria-label="Replay controls">
      <div class="viewer-buttons">
        <IconButton label={`Back ${SKIP_SECONDS} seconds`} onClick={() => transport.skip(-1)}>
          <Rewind size={20} fill="currentColor" />
        </IconButton>
        <span data-lit="true">
          <IconButton label={playing ? 'Pause' : 'Play'} onClick={() => transport.toggle()}>
            {playing ? <Pause size={22} fill="currentColor" /> : <Play size={22} fill="currentColor" />}
          </IconButton>
        </span>
        <IconButton label={`Forward ${SKIP_SECONDS} seconds`} onClick={() => transport.skip(1)}>
          <FastForward size={20} fill="currentColor" />
        </IconButton>
      </div>
      <Timeline viewer={viewer} />
      <div class="viewer-buttons">
        <IconButton label={`Speed ${transport.speed.value}×`} onClick={() => transport.changeSpeed(1, true)}>
          {{ 0.25: '¼', 0.5: '½' }[transport.speed.value] ?? transport.speed.value}×
        </IconButton>
        <span data-lit={free}>
          <IconButton label={free ? 'Follow camera' : 'Free camera'} onClick={() => camera.toggle()}>
            <Video size={20} fill={free ? 'currentColor' : 'none'} />
          </IconButton>
        </span>
      </div>
    </section>
  );
}
