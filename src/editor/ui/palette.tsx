import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { labelOf, pieceBrush } from '#editor/tools/brush.ts';
import { TILE_KINDS, type TileName } from '#sim/golf/course/tiles/table.ts';
import { searchKinds } from '#sim/golf/edit/search.ts';
import { type PanelProps, PiecePicture } from './parts.tsx';
import { Sheet } from './sheet.tsx';

export function Palette({ editor }: PanelProps): VNode {
  const [query, setQuery] = useState('');
  const [pointed, setPointed] = useState<TileName>();
  const search = useRef<HTMLInputElement>(null);
  // On a phone the keyboard would cover the pieces.
  useEffect(() => void (editor.services.input.device.peek() === 'keyboard' && search.current!.focus()), []);
  const kinds = searchKinds(query);
  const groupOf = (kind: TileName): string => (query.trim() ? 'Found' : TILE_KINDS[kind].group);
  const choose = (kind: TileName): void => {
    editor.hand.take(pieceBrush(kind));
    editor.show(undefined);
  };
  const described = pointed && kinds.includes(pointed) ? pointed : query.trim() ? kinds[0] : undefined;
  return (
    <Sheet title="Pieces" width={900} onClose={() => editor.show(undefined)}>
      <input
        ref={search}
        class="text-field ed-search"
        type="search"
        aria-label="Search pieces"
        placeholder="Search"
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
                    <small>{labelOf(kind)}</small>
                  </button>
                ))}
            </div>
          </section>
        ))}
        {kinds.length === 0 && <p>No piece is like that. Sand, ice and water are under Paint.</p>}
      </div>
      <p class="ed-about">{described && TILE_KINDS[described].about.replaceAll('`', '')}</p>
    </Sheet>
  );
}
