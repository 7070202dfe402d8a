import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { searchKinds } from '#editor/piece-search.ts';
import { pieceBrush } from '#editor/tools/brush.ts';
import { groupName, tileDescription, tileName } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { TILE_KINDS, type TileName } from '#sim/golf/course/tiles/table.ts';
import { Dialog } from '#ui/dialog.tsx';
import { type PanelProps, PiecePicture } from './parts.tsx';

/** Every kind of piece, by group, with a search. */
export function PiecePalette({ editor }: PanelProps): VNode {
  const [query, setQuery] = useState('');
  const [pointed, setPointed] = useState<TileName>();
  const search = useRef<HTMLInputElement>(null);
  // On a phone the keyboard would cover the pieces.
  useEffect(() => void (editor.services.input.device.peek() === 'keyboard' && search.current!.focus()), []);
  const kinds = searchKinds(query);
  const groupOf = (kind: TileName): string =>
    query.trim()
      ? i18n._({ id: 'Found', comment: 'A heading over the results of a search.' })
      : groupName(TILE_KINDS[kind].group);
  const choose = (kind: TileName): void => {
    editor.tools.setBrush(pieceBrush(kind));
    editor.showDialog(undefined);
  };
  const described = pointed && kinds.includes(pointed) ? pointed : query.trim() ? kinds[0] : undefined;
  return (
    <Dialog sheet title={i18n._('Pieces')} width={900} onClose={() => editor.showDialog(undefined)}>
      <input
        ref={search}
        class="text-field ed-search"
        type="search"
        aria-label={i18n._('Search pieces')}
        placeholder={i18n._('Search')}
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        onKeyDown={({ key, currentTarget }) => {
          const [first] = searchKinds(currentTarget.value);
          if (key === 'Enter' && first) choose(first);
        }}
      />
      <div class="ed-palette">
        {[...new Set(kinds.map(groupOf))].map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <div class="ed-grid">
              {kinds
                .filter((kind) => groupOf(kind) === group)
                .map((kind) => (
                  <button
                    key={kind}
                    type="button"
                    class="ed-piece"
                    onClick={() => choose(kind)}
                    onPointerEnter={() => setPointed(kind)}
                    onFocus={() => setPointed(kind)}
                  >
                    <PiecePicture editor={editor} kind={kind} />
                    <small>{tileName(kind)}</small>
                  </button>
                ))}
            </div>
          </section>
        ))}
        {kinds.length === 0 && <p>{i18n._('No piece is like that. Sand, ice and water are under Paint.')}</p>}
      </div>
      <p class="ed-about">{described && tileDescription(described)}</p>
    </Dialog>
  );
}
