import { RotateCcw } from 'lucide-preact';
import type { VNode } from 'preact';
import { optionDescription, optionLabel, optionValue, optionWord } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import type { OptionValue } from '#sim/golf/course/course.ts';
import type { NumberOption, TileOption } from '#sim/golf/course/tiles/kind.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import type { TileGrid } from '#sim/golf/edit/grid.ts';
import { changeOptions, reverseSlope, slopeOf } from '#sim/golf/edit/place.ts';
import { checkedEdit } from '#sim/golf/edit/shapes/check.ts';
import {
  type EditRefusal,
  type HoleEdit,
  isOnGrid,
  type Placeable,
  settingsOf,
  type TileChanges,
  tileKindOf,
  withChanged,
  withFields,
} from '#sim/golf/edit/tiles.ts';
import { linkOf } from '#sim/golf/edit/wires.ts';
import { Choice, Switch } from '#ui/fields.tsx';
import { type PanelProps, ToolButton } from './parts.tsx';
import { RangeRow } from './range-row.tsx';

interface TileProps extends PanelProps {
  readonly tile: Placeable;
}

function withOptions(grid: TileGrid, item: Placeable, fields: TileChanges): HoleEdit | EditRefusal {
  if (isOnGrid(item)) return changeOptions(grid, item, fields);
  return checkedEdit(grid.hole, withChanged(grid.hole, [item], [withFields(item, fields)]));
}

function stepOf({ type, min, max }: NumberOption<number | undefined>): number {
  return type === 'integer' || max - min > 40 ? 1 : max - min > 3 ? 0.1 : 0.01;
}

function OptionSlider({
  editor,
  tile,
  name,
  option,
}: TileProps & { readonly name: string; readonly option: NumberOption<number | undefined> }): VNode {
  const { grid } = editor.doc;
  const value = settingsOf(tile)[name] as number | undefined;
  const edit = (to?: number): HoleEdit | EditRefusal => withOptions(grid, tile, { [name]: to });
  return (
    <RangeRow
      editor={editor}
      label={optionLabel(name)}
      about={optionDescription(tile.tile as TileName, name)}
      range={[option.min, option.max, stepOf(option)]}
      value={value ?? option.min}
      edit={edit}
    >
      <output>
        {value === undefined
          ? i18n._('Auto')
          : name === 'seconds' && value === 0
            ? i18n._('Always')
            : optionValue(value, option.unit)}
      </output>
      {value !== undefined && option.value === undefined && (
        <ToolButton icon={RotateCcw} label={i18n._('Auto')} onClick={() => editor.tools.apply(edit())} />
      )}
    </RangeRow>
  );
}

/** Channels and pairs are set by pointing, and conditions mean nothing on a piece that is not wired. */
export function optionsOf(tile: Placeable): [string, TileOption][] {
  const hidden = linkOf(tile) ? /^(channel|pair)$/ : /^(channel|needs|inverted)$/;
  return Object.entries(tileKindOf(tile).options).filter(([name]) => !hidden.test(name));
}

/** A control for each option in the tile table. */
export function OptionControls({ editor, tile }: TileProps): VNode {
  const { tools, doc } = editor;
  const [kind, options] = [tile.tile as TileName, settingsOf(tile)];
  const slope = isOnGrid(tile) && slopeOf(doc.grid, tile);
  const set = (name: string) => (value: OptionValue) =>
    tools.apply(withOptions(doc.grid, tile, { [name]: value }));
  return (
    <>
      {slope && (
        <Choice
          label={i18n._({ id: 'Goes', comment: 'Whether a slope goes up or down.' })}
          value={slope}
          options={{
            up: i18n._({ id: 'slope.up', message: 'Up' }),
            down: i18n._({ id: 'slope.down', message: 'Down' }),
          }}
          onChange={(way) => way !== slope && tools.apply(reverseSlope(doc.grid, tile))}
        />
      )}
      {optionsOf(tile).map(([name, option]) => {
        if ('min' in option)
          return <OptionSlider key={name} editor={editor} tile={tile} name={name} option={option} />;
        const words =
          option.type === 'word' && Object.fromEntries(option.words.map((word) => [word, optionWord(word)]));
        return (
          <div key={name} title={optionDescription(kind, name)}>
            {words ? (
              <Choice
                label={optionLabel(name)}
                value={String(options[name])}
                options={words}
                onChange={set(name)}
              />
            ) : (
              <Switch label={optionLabel(name)} value={options[name] === true} onChange={set(name)} />
            )}
          </div>
        );
      })}
    </>
  );
}
