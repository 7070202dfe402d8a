import { FolderOpen, Hammer, KeyRound, Play, Settings, Trophy, Users } from 'lucide-preact';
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
import './title.css';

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

export function TitleMenu({ services }: { readonly services: Services }): VNode {
  const { saves, go } = services;
  const [settings, openSettings] = useSettingsMenu(services);
  const inFront = !useContext(ScreenCovered) && !settings;
  const withFriends = async (wish: 'make' | 'join'): Promise<void> =>
    (await import('#online/entrance.tsx')).playWithFriends(services, wish);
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
            best={flyerBest(saves)}
            emblem={<FlyerEmblem />}
            onClick={() => go('#/flyer')}
          />
          <div class="title-friends">
            <Button once onClick={() => withFriends('make')}>
              <Users size={22} /> {i18n._('Play with friends')}
            </Button>
            <Button once onClick={() => withFriends('join')}>
              <KeyRound size={20} /> {i18n._('Enter a code')}
            </Button>
          </div>
          <div class="title-editor">
            <Button onClick={() => go('#/editor')}>
              <Hammer size={20} /> {i18n._('Build a hole')}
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
