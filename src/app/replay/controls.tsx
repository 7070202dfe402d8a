import { FastForward, Pause, Play, Rewind, Video } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { formatClock } from '#sharing/notes.ts';
import { IconButton } from '#ui/button.tsx';
import type { ViewerProps } from './model.ts';
import { SKIP_SECONDS } from './player.ts';

function Timeline({ viewer: { player, replay } }: ViewerProps): VNode {
  const { marks, match } = replay.view;
  const { ticksPerSecond } = match.game;
  const { ticks } = player;
  const tick = player.tick.value;
  const [now, whole] = [tick, ticks].map((count) => formatClock(count / ticksPerSecond));
  const share = (count: number): string => `${(100 * count) / (ticks || 1)}%`;
  const release = ({ currentTarget }: { readonly currentTarget: HTMLElement }): void => {
    player.dragging = false;
    // The keys go back to the viewer.
    currentTarget.blur();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.code === 'Space') player.toggle();
    else if (/^Arrow(Left|Right)$/.test(event.code)) player.skip(event.code === 'ArrowLeft' ? -1 : 1);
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
          aria-label={i18n._('Time')}
          aria-valuetext={i18n._('{now} of {whole}', { now, whole })}
          max={ticks}
          value={tick}
          style={{ '--filled': share(tick) }}
          onInput={({ currentTarget }) => player.seek(currentTarget.valueAsNumber)}
          onKeyDown={onKeyDown}
          onPointerDown={() => {
            player.dragging = true;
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
export function ReplayControls({ viewer }: ViewerProps): VNode {
  const { player, camera } = viewer;
  const playing = player.playing.value;
  const free = camera.on.value;
  return (
    <section class="card viewer-controls" aria-label={i18n._('Replay controls')}>
      <div class="viewer-buttons">
        <IconButton
          label={i18n._('{seconds, plural, one {Back # second} other {Back # seconds}}', {
            seconds: SKIP_SECONDS,
          })}
          onClick={() => player.skip(-1)}
        >
          <Rewind size={20} fill="currentColor" />
        </IconButton>
        <span data-lit="true">
          <IconButton
            label={
              playing
                ? i18n._('Pause')
                : i18n._({
                    id: 'replay.play',
                    message: 'Play',
                    comment: 'A verb: start a replay’s playback.',
                  })
            }
            onClick={() => player.toggle()}
          >
            {playing ? <Pause size={22} fill="currentColor" /> : <Play size={22} fill="currentColor" />}
          </IconButton>
        </span>
        <IconButton
          label={i18n._('{seconds, plural, one {Forward # second} other {Forward # seconds}}', {
            seconds: SKIP_SECONDS,
          })}
          onClick={() => player.skip(1)}
        >
          <FastForward size={20} fill="currentColor" />
        </IconButton>
      </div>
      <Timeline viewer={viewer} />
      <div class="viewer-buttons">
        <IconButton
          label={i18n._('Speed {speed, number}×', { speed: player.speed.value })}
          onClick={() => player.changeSpeed(1, true)}
        >
          {{ 0.25: '¼', 0.5: '½' }[player.speed.value] ?? formatNumber(player.speed.value)}×
        </IconButton>
        <span data-lit={free}>
          <IconButton
            label={free ? i18n._('Follow camera') : i18n._('Free camera')}
            onClick={() => camera.toggle()}
          >
            <Video size={20} fill={free ? 'currentColor' : 'none'} />
          </IconButton>
        </span>
      </div>
    </section>
  );
}
