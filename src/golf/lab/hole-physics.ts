import { GOLF_RULES } from '#golf/play/tunables.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { addNote } from '#tuning/controls.ts';
import type { PanelTool, ToolContext } from '#tuning/tool.ts';
import { labelWithUnit } from '#tuning/units.ts';

function describe({ tuning = {} }: CompiledHole): string {
  const lines = Object.entries(GOLF_RULES.table)
    .filter(([key]) => key in tuning)
    .map(([key, { label, unit }]) =>
      i18n._('{label}: {value}', {
        label: labelWithUnit(i18n._(label), unit),
        value: formatNumber(tuning[key]!, 2),
      }),
    );
  if (lines.length === 0) return '';
  return [i18n._('This hole has its own physics. A dial that you move takes over.'), ...lines].join('\n');
}

/** Says where a dial at its default is not what the ball obeys. */
export function holePhysicsNote(context: ToolContext, round: { readonly hole: CompiledHole }): PanelTool {
  let note: HTMLElement | undefined;
  let described: CompiledHole | undefined;
  return {
    addControls() {
      note = addNote(context.folder(GOLF_RULES.label));
      described = undefined;
    },
    frame() {
      if (!note || described === round.hole) return;
      described = round.hole;
      note.textContent = describe(described);
    },
  };
}
