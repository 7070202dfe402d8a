import type { VNode } from 'preact';
import { fieldsOf, type MeasureField, sizeField } from '#editor/tools/shape-fields.ts';
import { surfaceName } from '#golf/text/tiles.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { Choice, Switch } from '#ui/fields.tsx';
import type { PanelProps } from './parts.tsx';
import { RangeRow } from './range-row.tsx';

const DECIMALS = { m: 2, '°': 0, '%': 1, '×': 2 } as const;

/** It can be typed as well as slid, with a decimal point or a comma. What is not a number is put back. */
function Measure({ editor, field }: PanelProps & { readonly field: MeasureField }): VNode {
  const { value, unit, edit } = field;
  const label = i18n._(field.label);
  const text = formatNumber(value, DECIMALS[unit], { useGrouping: false });
  const take = (input: HTMLInputElement): void => {
    const typed = Number.parseFloat(input.value.replace(',', '.').replace('−', '-'));
    if (input.value !== text && Number.isFinite(typed)) editor.tools.apply(edit(typed));
    input.value = text;
  };
  return (
    <RangeRow editor={editor} {...field} label={label}>
      <label class="ed-number">
        <input
          class="text-field"
          type="text"
          inputMode={field.range && field.range[0] >= 0 ? 'decimal' : 'text'}
          enterKeyHint="done"
          aria-label={label}
          value={text}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onChange={({ currentTarget }) => take(currentTarget)}
          onKeyDown={({ key, currentTarget }) => /^(Enter|Escape)$/.test(key) && currentTarget.blur()}
        />
        <span translate={false}>{unit}</span>
      </label>
    </RangeRow>
  );
}

/** A control for each field of the selected shapes, or of its selected point. */
export function ShapeOptions({ editor }: PanelProps): VNode {
  const { tools, doc } = editor;
  const { grid, shape, shapes, knot } = doc;
  const surfaces = Object.fromEntries(SURFACES.map((surface) => [surface, surfaceName(surface)])) as Record<
    FloorSurface,
    string
  >;
  return (
    <>
      {(shape ? fieldsOf(grid, shape, knot) : [sizeField(grid, shapes)]).map((field) => {
        const label = i18n._(field.label);
        const key = `${shape?.list} ${shape?.index} ${knot} ${label}`;
        if (field.type === 'measure') return <Measure key={key} editor={editor} field={field} />;
        if (field.type === 'flag')
          return (
            <Switch
              key={key}
              label={label}
              value={field.value}
              onChange={(to) => tools.apply(field.edit(to))}
            />
          );
        return (
          <Choice
            key={key}
            label={label}
            value={field.value}
            options={surfaces}
            onChange={(to) => tools.apply(field.edit(to))}
          />
        );
      })}
    </>
  );
}
