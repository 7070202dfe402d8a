import { ChevronDown, House, Play, Redo2, Share2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button, IconButton } from '#ui/button.tsx';
import type { PanelProps } from './parts.tsx';

export function TopBar({ editor }: PanelProps): VNode {
  const { desk, services } = editor;
  const { course, hole, index } = desk;
  return (
    <header class="ed-top">
      <IconButton label="Home" onClick={() => services.go('#/')}>
        <House size={20} />
      </IconButton>
      <button
        type="button"
        class="button ed-title"
        aria-label="Course and holes"
        onClick={() => editor.show('course')}
      >
        <b>{index + 1}</b>
        <span>
          <bdi>{hole.name}</bdi>
          <small>
            Par {hole.par} · <bdi>{course.name}</bdi>
          </small>
        </span>
        <ChevronDown size={18} />
      </button>
      <IconButton label="Undo" disabled={!desk.canUndo} onClick={() => desk.undo()}>
        <Undo2 size={20} />
      </IconButton>
      <IconButton label="Redo" disabled={!desk.canRedo} onClick={() => desk.redo()}>
        <Redo2 size={20} />
      </IconButton>
      <div class="ed-go">
        <Button onClick={() => editor.share()}>
          <Share2 size={20} /> <span>Share</span>
        </Button>
        <Button primary onClick={() => editor.play()}>
          <Play size={20} fill="currentColor" /> <span>Play</span>
        </Button>
      </div>
    </header>
  );
}
