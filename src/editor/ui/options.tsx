import { RotateCcw } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { labelOf } from '#editor/tools/brush.ts';
import type { OptionValue, Tile } from '#sim/golf/course/course.ts';
import type { NumberOption, Option } from '#sim/golf/course/tiles/kind.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';
import type { Grid } from '#sim/golf/edit/grid.ts';
import { refit, reverseSlope, slopeOf } from '#sim/golf/edit/place.ts';
import { kindOf } from '#sim/golf/edit/tiles.ts';
import { linkOf } from '#sim/golf/edit/wires.ts';
import { Choice, Switch } from '#ui/fields.tsx';
import { Knob, type PanelProps } from './parts.tsx';

const LABELS: Readonly<Record<string, string>> = {
  x: 'Across',
  z: 'Along',
  seconds: 'Stays on',
  period: 'Cycle',
  phase: 'Starts at',
};

interface TileProps extends PanelProps {
  readonly tile: Tile;
}

function stepOf({ type, min, max }: NumberOption<number | undefined>): number {
  return type === 'integer' || max - min > 40 ? 1 : max - min > 3 ? 0.1 : 0.01;
}

function Range({
  editor,
  tile,
  name,
  option,
}: TileProps & { readonly name: string; readonly option: NumberOption<number | undefined> }): VNode {
  const { hand, desk } = editor;
  // A whole slide is one step to undo, and is worked from its start, so that floor which it covered comes back.
  const slide = useRef<{ grid: Grid; tile: Tile; reached?: readonly Tile[] } | undefined>(undefined);
  const value = footprintOf(tile).placed.options[name] as number | undefined;
  const { min, max, unit, about } = option;
  const set = (to: number): void => {
    if (slide.current?.reached !== desk.selection) slide.current = { grid: desk.grid, tile };
    hand.apply(refit(slide.current.grid, slide.current.tile, { [name]: to }), slide.current);
    slide.current.reached = desk.selection;
  };
  return (
    <div class="ed-range" title={about}>
      <span aria-hidden="true">{LABELS[name] ?? labelOf(name)}</span>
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
        {value === undefined ? 'Auto' : name === 'seconds' && value === 0 ? 'Always' : `${value} ${unit}`}
      </output>
      {value !== undefined && option.value === undefined && (
        <Knob
          icon={RotateCcw}
          label="Auto"
          onClick={() => hand.apply(refit(desk.grid, tile, { [name]: undefined }))}
        />
      )}
    </div>
  );
}

/** Channels and pairs are set by pointing, and conditions mean nothing on a piece that is not wired. */
export function optionsOf(tile: Tile): [string, Option][] {
  const hidden = linkOf(tile) ? /^(channel|pair)$/ : /^(channel|needs|inverted)$/;
  return Object.entries(kindOf(tile).options).filter(([name]) => !hidden.test(name));
}

/** A control for each option in the tile table. */
export function Options({ editor, tile }: TileProps): VNode {
  const { hand, desk } = editor;
  const { options } = footprintOf(tile).placed;
  const slope = slopeOf(desk.grid, tile);
  const set = (name: string) => (value: OptionValue) => hand.apply(refit(desk.grid, tile, { [name]: value }));
  return (
    <div class="ed-options">
      {slope && (
        <Choice
          label="Goes"
          value={slope}
          options={{ up: 'Up', down: 'Down' }}
          onChange={(way) => way !== slope && hand.apply(reverseSlope(desk.grid, tile))}
        />
      )}
      {optionsOf(tile).map(([name, option]) => {
        if ('min' in option)
          return <Range key={name} editor={editor} tile={tile} name={name} option={option} />;
        const words =
          option.type === 'word' && Object.fromEntries(option.words.map((word) => [word, labelOf(word)]));
        return (
          <div key={name} title={option.about}>
            {words ? (
              <Choice
                label={labelOf(name)}
                value={String(options[name])}
                options={words}
                onChange={set(name)}
              />
            ) : (
              <Switch label={labelOf(name)} value={options[name] === true} onChange={set(name)} />
            )}
          </div>
        );
      })}
    </div>
  );
}
