import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { CRAFT, type Craft, type CraftName } from '#sim/flyer/plane/craft.ts';
import { ProgressBar } from '#ui/progress-bar.tsx';

const CRAFT_FIGURES = [
  ['speed', /*i18n*/ { id: 'Speed' }],
  ['agility', /*i18n*/ { id: 'Agility' }],
  ['span', /*i18n*/ { id: 'Span', comment: 'Of a plane’s wings.' }],
  ['range', /*i18n*/ { id: 'Fuel' }],
] as const;

const CRAFT_SUMMARIES = {
  sparrow: /*i18n*/ { id: 'An all-rounder' },
  bumble: /*i18n*/ { id: 'Slow and nimble, and fits any gap' },
  puffin: /*i18n*/ { id: 'Steady, with a large tank' },
  swift: /*i18n*/ { id: 'The fastest, and the thirstiest' },
  heron: /*i18n*/ { id: 'Long wings skim from further off' },
};

/** The planes' figures lie close together, so a bar runs from the least of them, which still shows, to the most. */
function barShare(figure: keyof Craft, value: number): number {
  const all = Object.values(CRAFT).map((craft): number => craft[figure]);
  const least = Math.min(...all);
  return 0.2 + (0.8 * (value - least)) / (Math.max(...all) - least);
}

/** How a plane flies on a journey, beside the Sparrow's 100. */
export function PlaneFigures({ model }: { readonly model: CraftName }): VNode {
  return (
    <div class="fly-craft" aria-live="polite">
      <p>{i18n._(CRAFT_SUMMARIES[model])}</p>
      {CRAFT_FIGURES.map(([figure, label]) => (
        <p key={figure}>
          <span>{i18n._(label)}</span> <b>{formatNumber(Math.round(100 * CRAFT[model][figure]))}</b>
          <ProgressBar share={barShare(figure, CRAFT[model][figure])} />
        </p>
      ))}
    </div>
  );
}
