import { Trophy } from 'lucide-preact';
import type { VNode } from 'preact';
import { prizeName } from '#golf/play/progress/achievements.ts';
import { BallChip, Stars } from './ball-chip.tsx';
import { holeTitle } from './hole-card.tsx';
import { type HudProps, livePlay } from './readout.ts';

const RERUNS = { replay: 'Replay', repeat: 'Repeat', hint: 'Like this' };

function Headline({ hud }: HudProps): VNode | null {
  const { scene, session, player, striker } = livePlay(hud);
  const banner = hud.readout.banner.value;
  const { hole, state } = session.round;
  if (scene.type === 'rerun') return <p class="rerun-tag pill big">{RERUNS[scene.purpose]}</p>;
  if (scene.type === 'flyover') {
    return (
      <div class="banner" key={hole}>
        <h2>
          <bdi>{holeTitle(session)}</bdi>
        </h2>
        <p class="pill">
          Hole {session.holeNumber} · Par {hole.par}
        </p>
      </div>
    );
  }
  if (banner) {
    // A faded banner makes way for the next player's name. A cheer's stays to its end, however slow the frames.
    const fades = scene.type !== 'cheer';
    const ended = ({ target, currentTarget }: AnimationEvent): void => {
      if (fades && target === currentTarget) hud.readout.banner.value = undefined;
    };
    return (
      <div
        class={fades ? 'banner fleeting' : 'banner'}
        data-kind={banner.kind}
        key={banner}
        onAnimationEnd={ended}
      >
        <h2>{banner.text}</h2>
        {banner.stars && <Stars count={banner.stars} />}
        <p class="pill">{banner.detail}</p>
      </div>
    );
  }
  if (hud.golfers.length === 1 || striker.stage === 'idle') return null;
  return (
    <div class="banner fleeting turn" key={`${player} ${state.hole.balls[player]!.strokes}`}>
      <h2>
        <BallChip look={hud.golfers[player]!} /> <bdi>{hud.golfers[player]!.name}</bdi>
      </h2>
    </div>
  );
}

/** The big words in the middle: a hole's name, a score, whose turn it is. */
export function Banners({ hud }: HudProps): VNode {
  return (
    <div role="status">
      <Headline hud={hud} />
    </div>
  );
}

/** Achievements, one at a time. */
export function Awards({ hud: { readout } }: HudProps): VNode | null {
  const [award, ...later] = readout.awards.value;
  if (!award) return null;
  const next = (): void => {
    readout.awards.value = later;
  };
  return (
    <p class="award card" role="status" key={award.id} onAnimationEnd={next}>
      <Trophy size={30} />
      <span>
        <b>{award.name}</b> <small>Unlocked: {prizeName(award.prize)}</small>
      </span>
    </p>
  );
}
