import { FlaskConical, FolderOpen, Hammer, KeyRound, Play, Settings, Trophy, Users } from 'lucide-preact';
import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { useSettingsMenu } from '#app/settings/lazy-menu.tsx';
import { MuteButton } from '#app/settings/mute.tsx';
import { flyerBest } from '#flyer/play/records.ts';
import { golfBest } from '#golf/play/records.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { ScreenCovered } from '#ui/dialog.tsx';
import { walkFocus } from '#ui/focus.ts';
import { FlyerEmblem, GolfEmblem } from './emblems.tsx';
import { TodayButton } from './today-button.tsx';
import './title.css';

/** Practice has no score to spoil, and its strokes can be taken back. */
const LAB_ADDRESS = '#/golf/meadow/1?mode=practice';

interface GameChoiceProps {
  readonly name: string;
  readonly tagline: string;
  readonly best: string | undefined;
  readonly emblem: VNode;
  onClick(): void;
}

function GameChoice({ name, tagline, best, emblem, onClick }: GameChoiceProps): VNode {
  return (
    <button type="button" class="card title-choice" onClick={onClick}>
      <span class="title-emblem">{emblem}</span>
      <span class="title-words">
        <strong>{name}</strong>
        <span>{tagline}</span>
        <span class="title-best">
          <Trophy size={15} /> {best ?? i18n._('No best score yet')}
        </span>
      </span>
      <span class="title-play">
        <Play size={22} fill="currentColor" />
      </span>
    </button>
  );
}

/** For a player who has not yet flown a journey. */
function classicBest(saves: Services['saves']): string | undefined {
  const best = flyerBest(saves, 'classic');
  return best && `${i18n._({ id: 'flyer.classic', message: 'Classic' })} · ${best}`;
}

export function TitleMenu({ services }: { readonly services: Services }): VNode {
  const { saves, go } = services;
  const [settings, openSettings] = useSettingsMenu(services);
  const inFront = !useContext(ScreenCovered) && !settings;
  const withFriends = async (wish: 'make' | 'join'): Promise<void> =>
    (await import('#online/entrance.tsx')).playWithFriends(services, wish);
  const openLab = (): void => {
    go(LAB_ADDRESS);
    services.showPanel();
  };
  const choices = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (inFront) choices.current?.querySelector('button')?.focus({ focusVisible: false });
  }, [inFront]);
  return (
    <>
      <div class="title">
        <h1 aria-label="Birdie" translate={false}>
          <img src="./icon.svg" alt="" />
          {[...'Birdie'].map((letter, index) => (
            <span key={index} style={{ '--index': index }}>
              {letter}
            </span>
          ))}
        </h1>
        <nav ref={choices} aria-label={i18n._('Games')} onKeyDown={walkFocus}>
          <GameChoice
            name={i18n._('Minigolf')}
            tagline={i18n._({ id: 'For one to eight', comment: 'How many people can play.' })}
            best={golfBest(saves)}
            emblem={<GolfEmblem />}
            onClick={() => go('#/golf')}
          />
          <GameChoice
            name={i18n._({ id: 'Flyer', comment: 'The name of the flying game.' })}
            tagline={i18n._('How far can you go?')}
            best={flyerBest(saves, 'journey') ?? classicBest(saves)}
            emblem={<FlyerEmblem />}
            onClick={() => go('#/flyer?mode=journey')}
          />
          <div class="title-more">
            <TodayButton services={services} />
            <Button once onClick={() => withFriends('make')}>
              <Users size={22} /> {i18n._('Play with friends')}
            </Button>
            <Button onClick={() => go('#/editor')}>
              <Hammer size={22} /> {i18n._('Build a hole')}
            </Button>
            <Button once onClick={openLab}>
              <FlaskConical size={22} /> {i18n._('Physics lab')}
            </Button>
          </div>
          <div class="title-received">
            <Button once onClick={() => withFriends('join')}>
              <KeyRound size={20} /> {i18n._('Enter a code')}
            </Button>
            <Button
              onClick={async () => (await import('#app/share/open-dialog.tsx')).showOpenDialog(services)}
            >
              <FolderOpen size={20} /> {i18n._({ id: 'Open', comment: 'A verb: open a file or a link.' })}
            </Button>
          </div>
          <div class="pause-corner">
            <MuteButton saves={saves} />
            <IconButton label={i18n._('Settings')} onClick={openSettings}>
              <Settings size={22} />
            </IconButton>
          </div>
        </nav>
      </div>
      {settings}
    </>
  );
}
