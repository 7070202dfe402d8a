import { Droplet, Plus, Sprout } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { CROP_OF, isRipe, RIPE_STAGE } from '#sim/sortie/hangar/garden.ts';
import { countOf } from '#sim/sortie/hangar/hold.ts';
import { SEED_IDS } from '#sim/sortie/items.ts';
import type { Inventory, InventoryProps } from '#sortie/hangar/inventory.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { describeGrowth, describePlot } from '#sortie/text/hangar.ts';
import { itemName } from '#sortie/text/items.ts';
import { ProgressBar } from '#ui/progress-bar.tsx';
import './garden.css';

function PlotButton({ inventory, plot }: InventoryProps & { readonly plot: number }): VNode {
  const plant = inventory.hangar.value.garden[plot] ?? null;
  return (
    <button
      type="button"
      class="garden-plot"
      data-wet={plant?.wet || undefined}
      data-ripe={isRipe(plant) || undefined}
      aria-label={describePlot(plot, plant)}
      aria-pressed={inventory.selectedPlot === plot}
      onClick={() => inventory.select({ plot })}
    >
      {plant ? (
        <>
          <span class="garden-plant" style={{ '--grown': plant.stage / RIPE_STAGE }}>
            <ItemIcon id={plant.stage === 0 ? plant.seed : CROP_OF[plant.seed]} size={56} />
          </span>
          <small>{describeGrowth(plant)}</small>
          <ProgressBar share={plant.stage / RIPE_STAGE} />
          {plant.wet && <Droplet class="garden-drop" size={20} />}
        </>
      ) : (
        <Plus size={28} />
      )}
    </button>
  );
}

/** The plots, laid out as they are in the scene. */
export function GardenPlots({ inventory }: InventoryProps): VNode {
  return (
    <div class="garden-plots">
      {inventory.hangar.value.garden.map((_, plot) => (
        <PlotButton key={plot} inventory={inventory} plot={plot} />
      ))}
    </div>
  );
}

export function SeedCounts({ inventory }: InventoryProps): VNode {
  const { hold } = inventory.hangar.value;
  return (
    <ul class="garden-seeds" aria-label={i18n._({ id: 'Seeds', comment: 'Of plants.' })}>
      {SEED_IDS.map((id) => (
        <li key={id} aria-label={i18n._('{item}: {n, number}', { item: itemName(id), n: countOf(hold, id) })}>
          <ItemIcon id={id} size={30} />
          {formatNumber(countOf(hold, id))}
        </li>
      ))}
    </ul>
  );
}

function gardenAdvice({ hangar, selectedPlot }: Inventory): string {
  const { garden, hold } = hangar.value;
  const plant = selectedPlot === undefined ? undefined : garden[selectedPlot];
  if (isRipe(plant)) return i18n._('Harvest it when you like. Nothing withers.');
  if (plant?.wet) return i18n._('It will grow two stages on your next flight.');
  if (plant) return i18n._('It grows a stage with each flight, or two if you water it.');
  if (plant === undefined && garden.some(Boolean)) return i18n._('Choose a plot to sow, water or harvest.');
  if (SEED_IDS.every((id) => countOf(hold, id) === 0))
    return i18n._('You have no seeds. Some wrecks drop them.');
  return plant === null
    ? i18n._('Choose a seed to sow here.')
    : i18n._('Choose a plot, and sow a seed in it.');
}

/** The inspector's picture and words, in the garden. */
export function PlotDetails({ inventory }: InventoryProps): VNode {
  const plot = inventory.selectedPlot;
  const plant = plot === undefined ? null : (inventory.hangar.value.garden[plot] ?? null);
  return (
    <div class="hangar-about" aria-live="polite">
      {plant ? <ItemIcon id={CROP_OF[plant.seed]} size={56} /> : <Sprout class="garden-sprout" size={56} />}
      <div class="hangar-details">
        <h2>{plot === undefined ? i18n._('Your garden') : describePlot(plot, plant)}</h2>
        <p>{gardenAdvice(inventory)}</p>
      </div>
    </div>
  );
}
