import { FolderOpen, Hammer, Play, Settings, Trophy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LazySettingsMenu } from '#app/settings/lazy-menu.tsx';
import { flyerBest } from '#flyer/play/records.ts';
import { golfBest } from '#golf/play/records.ts';
import type { Services } from '#platform/screen.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { walkFocus } from '#ui/focus.ts';
import { FlyerEmblem, GolfEmblem } from './emblems.tsx';
import './title.css';

interface GameChoiceProps {
  readonly name: string;
  readonly pitch: string;
  readonly best: string | undefined;
  readonly emblem: VNode;
  onClick(): void;
}

function GameChoice({ name, pitch, best, emblem, onClick }: GameChoiceProps): VNode {
  return (
    <button type="button" class="card title-choice" onClick={onClick}>
      <span class="title-emblem">{emblem}</span>
      <span class="title-words">
        <strong>{name}</strong>
        <span>{pitch}</span>
        <span class="title-best">
          <Trophy size={15} /> {best ?? 'No best score yet'}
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
  const [inSettings, setInSettings] = useState(false);
  const choices = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!inSettings) choices.current?.querySelector('button')?.focus({ focusVisible: false });
  }, [inSettings]);
  return (
    <>
      <div class="title" inert={inSettings}>
        <h1 aria-label="Birdie">
          <img src="./icon.svg" alt="" />
          {[...'Birdie'].map((letter, index) => (
            <span key={index} style={{ '--index': index }}>
              {letter}
            </span>
          ))}
        </h1>
        <nav ref={choices} aria-label="Games" onKeyDown={walkFocus}>
          <GameChoice
            name="Minigolf"
            pitch="For one to eight"
            best={golfBest(saves)}
            emblem={<GolfEmblem />}
            onClick={() => go('#/golf')}
          />
          <GameChoice
            name="Flyer"
            pitch="How far can you go?"
            best={flyerBest(saves)}
            emblem={<FlyerEmblem />}
            onClick={() => go('#/flyer')}
          />
          <div class="title-editor">
            <Button onClick={() => go('#/editor')}>
              <Hammer size={20} /> Build a hole
            </Button>
            <Button
              onClick={async () => (await import('#app/share/open-dialog.tsx')).showOpenDialog(services)}
            >
              <FolderOpen size={20} /> Open
            </Button>
          </div>
          <div class="pause-corner">
            <IconButton label="Settings" onClick={() => setInSettings(true)}>
              <Settings size={22} />
            </IconButton>
          </div>
        </nav>
      </div>
      {inSettings && <LazySettingsMenu services={services} onClose={() => setInSettings(false)} />}
    </>
  );
}
