import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { coinName } from '#editor/messages.ts';
import { matchesQuery, searchKinds } from '#editor/piece-search.ts';
import { type Brush, pieceBrush } from '#editor/tools/brush.ts';
import { worldName } from '#golf/text/names.ts';
import { groupName, tileDescription, tileName } from '#golf/text/tiles.ts';
import { loadKits } from '#golf/view/scenery/hole-props.ts';
import type { Kit } from '#golf/view/scenery/props.ts';
import { i18n } from '#i18n/i18n.ts';
import { COURSE_WORLDS, type CourseWorld } from '#sim/golf/course/course.ts';
import { TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { Dialog } from '#ui/dialog.tsx';
import { Tabs } from '#ui/fields.tsx';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { type PanelProps, PiecePicture } from './parts.tsx';

interface Entry {
  /** What its picture is of. */
  readonly key: string;
  readonly name: string;
  readonly group: string;
  readonly about?: string;
  readonly brush: Brush;
}

type Kits = readonly (readonly [CourseWorld, Kit])[];

function pieceEntries(query: string): Entry[] {
  const kinds = searchKinds(query).map((kind) => ({
    key: kind,
    name: tileName(kind),
    group: groupName(TILE_KINDS[kind].group),
    about: tileDescription(kind),
    brush: pieceBrush(kind),
  }));
  const coins = (['score', 'time'] as const).map(
    (gives): Entry => ({
      key: gives,
      name: coinName(gives),
      group: i18n._('Coins'),
      brush: { type: 'coin', gives },
    }),
  );
  return [...kinds, ...coins.filter(({ name, group }) => matchesQuery(`${name} ${group}`, query))];
}

function propEntries(kits: Kits, query: string): Entry[] {
  return kits
    .flatMap(([world, kit]) =>
      Object.entries(kit).map(([key, { name }]): Entry => {
        const prop = `${world}/${key}`;
        return {
          key: prop,
          name: i18n._(name),
          group: worldName(world),
          brush: { type: 'prop', prop, heading: 0 },
        };
      }),
    )
    .filter(({ name, group }) => matchesQuery(`${name} ${group}`, query));
}

/** Every world's kit, the course's own first. They are downloaded once they are `wanted`. */
function useKits(wanted: boolean, first: CourseWorld): Kits | 'failed' | undefined {
  const [kits, setKits] = useState<Kits | 'failed'>();
  useEffect(() => {
    if (!wanted || kits) return;
    const worlds = [...new Set([first, ...COURSE_WORLDS])];
    loadKits(worlds)
      .then(() => Promise.all(worlds.map(async (world) => [world, await GOLF_WORLDS[world].kit()] as const)))
      .then(setKits, () => setKits('failed'));
  }, [wanted]);
  return kits;
}

function whyEmpty(kits: ReturnType<typeof useKits>): string {
  if (!kits) return i18n._('Loading…');
  return kits === 'failed'
    ? i18n._('The scenery could not be downloaded. Check the connection and reload.')
    : i18n._('No piece is like that. Sand, ice and water are under Paint.');
}

/** Every kind of piece by group, and every prop by world, with a search. */
export function PiecePalette({ editor }: PanelProps): VNode {
  const [query, setQuery] = useState('');
  const [tab, setTab] = useState<'pieces' | 'scenery'>(
    editor.tools.brush.peek().type === 'prop' ? 'scenery' : 'pieces',
  );
  const [pointed, setPointed] = useState<string>();
  const search = useRef<HTMLInputElement>(null);
  // On a phone the keyboard would cover the pieces.
  useEffect(() => void (editor.services.input.device.peek() === 'keyboard' && search.current!.focus()), []);
  const showsProps = tab === 'scenery' || pieceEntries(query).length === 0;
  const kits = useKits(showsProps, editor.doc.course.world ?? 'meadow');
  const find = (text: string): Entry[] => {
    const [pieces, props] = [pieceEntries(text), propEntries(typeof kits === 'object' ? kits : [], text)];
    if (text.trim()) return tab === 'pieces' ? [...pieces, ...props] : [...props, ...pieces];
    return tab === 'pieces' ? pieces : props;
  };
  const entries = find(query);
  const groupOf = ({ group }: Entry): string =>
    query.trim() ? i18n._({ id: 'Found', comment: 'A heading over the results of a search.' }) : group;
  const choose = ({ brush }: Entry): void => {
    editor.tools.setBrush(brush);
    editor.showDialog(undefined);
  };
  const described = entries.find(({ key }) => key === pointed) ?? (query.trim() ? entries[0] : undefined);
  return (
    <Dialog sheet title={i18n._('Pieces')} width={900} onClose={() => editor.showDialog(undefined)}>
      <div class="ed-row">
        <input
          ref={search}
          class="text-field ed-search"
          type="search"
          aria-label={i18n._('Search pieces')}
          placeholder={i18n._('Search')}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={({ key, currentTarget }) => {
            const [first] = find(currentTarget.value);
            if (key === 'Enter' && first) choose(first);
          }}
        />
        <Tabs<typeof tab>
          label={i18n._('Pieces')}
          value={tab}
          tabs={[
            { value: 'pieces', label: i18n._('Pieces') },
            { value: 'scenery', label: i18n._('Scenery') },
          ]}
          onChange={setTab}
        />
      </div>
      <div class="ed-palette">
        {[...new Set(entries.map(groupOf))].map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <div class="ed-grid">
              {entries
                .filter((entry) => groupOf(entry) === group)
                .map((entry) => (
                  <button
                    key={entry.key}
                    type="button"
                    class="ed-piece"
                    onClick={() => choose(entry)}
                    onPointerEnter={() => setPointed(entry.key)}
                    onFocus={() => setPointed(entry.key)}
                  >
                    <PiecePicture editor={editor} kind={entry.key} />
                    <small>{entry.name}</small>
                  </button>
                ))}
            </div>
          </section>
        ))}
        {entries.length === 0 && <p role="status">{whyEmpty(kits)}</p>}
      </div>
      <p class="ed-about">{described?.about}</p>
    </Dialog>
  );
}
