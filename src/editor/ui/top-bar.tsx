import { ChevronDown, House, Play, Redo2, Share2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { Button, IconButton } from '#ui/button.tsx';
import type { PanelProps } from './parts.tsx';

export function TopBar({ editor }: PanelProps): VNode {
  const { doc, services } = editor;
  const { course, hole, index } = doc;
  return (
    <header class="ed-top">
      <IconButton
        label={i18n._({ id: 'Home', comment: 'Goes to the title screen.' })}
        onClick={() => services.go('#/')}
      >
        <House size={20} />
      </IconButton>
      <button
        type="button"
        class="button ed-title"
        aria-label={i18n._('Course and holes')}
        onClick={() => editor.showDialog('course')}
      >
        <b>{formatNumber(index + 1)}</b>
        <span>
          <bdi translate={false}>{hole.name}</bdi>
          <small>
            {i18n._('Par {par, number}', { par: hole.par })}
            <span translate={false}>
              {' · '}
              <bdi>{course.name}</bdi>
            </span>
          </small>
        </span>
        <ChevronDown size={18} />
      </button>
      <IconButton
        label={i18n._('Undo')}
        disabled={!doc.canUndo && editor.tools.points.value.length === 0}
        onClick={() => editor.undo()}
      >
        <Undo2 size={20} />
      </IconButton>
      <IconButton label={i18n._('Redo')} disabled={!doc.canRedo} onClick={() => doc.redo()}>
        <Redo2 size={20} />
      </IconButton>
      <div class="ed-actions">
        <Button onClick={() => editor.showDialog('share')}>
          <Share2 size={20} /> <span>{i18n._('Share')}</span>
        </Button>
        <Button primary onClick={() => editor.play()}>
          <Play size={20} fill="currentColor" /> <span>{i18n._('Play')}</span>
        </Button>
      </div>
    </header>
  );
}
