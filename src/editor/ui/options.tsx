import { RotateCcw } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { optionDescription, optionLabel, optionValue, optionWord } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import type { OptionValue, Tile } from '#sim/golf/course/course.ts';
import type { NumberOption, TileOption } from '#sim/golf/course/tiles/kind.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';
import type { TileGrid } from '#sim/golf/edit/grid.ts';
import { changeOptions, reverseSlope, slopeOf } from '#sim/golf/edit/place.ts';
import { tileKindOf } from '#sim/golf/edit/tiles.ts';
import { linkOf } from '#sim/golf/edit/wires.ts';
import { Choice, Switch } from '#ui/fields.tsx';
import { type PanelProps, ToolButton } from './parts.tsx';

interface TileProps extends PanelProps {
  readonly tile: Tile;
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
  const { tools, doc } = editor;
  // A whole drag is one undo step. Each value is applied to the hole as it was at the start, so that floor
  // which a longer piece covered comes back when it shrinks.
  const slide = useRef<{ grid: TileGrid; tile: Tile; reached?: readonly Tile[] } | undefined>(undefined);
  const { kind, options } = footprintOf(tile).placed;
  const value = options[name] as number | undefined;
  const { min, max, unit } = option;
  const about = optionDescription(kind, name);
  const set = (to: number): void => {
    if (slide.current?.reached !== doc.selection) slide.current = { grid: doc.grid, tile };
    tools.apply(changeOptions(slide.current.grid, slide.current.tile, { [name]: to }), slide.current);
    slide.current.reached = doc.selection;
  };
  return (
    <div class="ed-range" title={about}>
      <span aria-hidden="true">{optionLabel(name)}</span>
      <input
        class="slider"
        type="range"
        aria-label={about}
        min={min}
        max={max}
        step={stepOf(option)}
        value={value ?? min}
        style={{ '--filled': `${(100 * ((value ?? min) - min)) / (max - min)}%` }}
        onInput={({ currentTarget }) => set(currentTarget.valueAsNumber)}
        onChange={() => {
          slide.current = undefined;
        }}
      />
      <output>
        {value === undefined
          ? i18n._('Auto')
          : name === 'seconds' && value === 0
            ? i18n._('Always')
            : optionValue(value, unit)}
      </output>
      {value !== undefined && option.value === undefined && (
        <ToolButton
          icon={RotateCcw}
          label={i18n._('Auto')}
          onClick={() => tools.apply(changeOptions(doc.grid, tile, { [name]: undefined }))}
        />
      )}
    </div>
  );
}

/** Channels and pairs are set by pointing, and conditions mean nothing on a piece that is not wired. */
export function optionsOf(tile: Tile): [string, TileOption][] {
  const hidden = linkOf(tile) ? /^(channel|pair)$/ : /^(channel|needs|inverted)$/;
  return Object.entries(tileKindOf(tile).options).filter(([name]) => !hidden.test(name));
}

/** A control for each option in the tile table. */
export function OptionControls({ editor, tile }: TileProps): VNode {
  const { tools, doc } = editor;
  const { kind, options } = footprintOf(tile).placed;
  const slope = slopeOf(doc.grid, tile);
  const set = (name: string) => (value: OptionValue) =>
    tools.apply(changeOptions(doc.grid, tile, { [name]: value }));
  return (
    <div class="ed-options">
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
    </div>
  );
}
