import { Award, Check, Lock } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { CAREER } from '#flyer/career/career.ts';
import { MODELS_IN_ORDER, PAINTS_IN_ORDER } from '#flyer/career/unlocks.ts';
import { PREFERENCES } from '#flyer/play/preferences.ts';
import { type Outfit, PAINTS, PLANE_MODELS } from '#flyer/view/plane/outfits.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { NextReward } from './medals-sheet.tsx';
import type { ModelProps } from './model.ts';
import { cssColour } from './parts.tsx';
import { PlaneIcon } from './plane-icon.tsx';

interface ItemProps extends ModelProps {
  readonly label: string;
  readonly medals: number;
  readonly change: Partial<Outfit>;
  readonly children: ComponentChildren;
}

/** Choosing one that is still locked shows it on the plane, until the sheet is closed. */
function Item({ model, label, medals, change, children }: ItemProps): VNode {
  const { saves, mixer } = model.services;
  const worn = model.outfits.value[0]!;
  const outfit = { ...worn, ...change };
  const locked = saves.read(CAREER).value.medals.length < medals;
  const chosen = outfit.model === worn.model && outfit.paint === worn.paint;
  const shown = model.tryingOn.value;
  const triedOn = locked && outfit.model === shown?.model && outfit.paint === shown.paint;
  const choose = (): void => {
    mixer.click('toggle');
    model.tryingOn.value = locked ? outfit : undefined;
    if (!locked) saves.update(PREFERENCES, (old) => ({ ...old, plane: outfit.model, paint: outfit.paint }));
  };
  return (
    <button
      type="button"
      class="fly-item"
      aria-pressed={chosen}
      aria-label={locked ? `${label}, locked until ${medals} medals` : label}
      data-locked={locked}
      data-tried-on={triedOn}
      onClick={choose}
    >
      {children}
      {label}
      {chosen && <Check class="fly-badge" size={18} />}
      {locked && (
        <span class="fly-badge">
          <Lock size={11} /> {medals}
        </span>
      )}
    </button>
  );
}

export function PlanesSheet({ model }: ModelProps): VNode {
  const earned = model.services.saves.read(CAREER).value.medals.length;
  const close = (): void => model.closeSheet();
  return (
    <div class="fly-planes">
      <Dialog title="Planes" width={860} onClose={close}>
        <p class="fly-purse">
          <Award size={20} aria-label="Medals" /> {earned}
        </p>
        <fieldset class="fly-models" aria-label="Plane">
          {MODELS_IN_ORDER.map(([id, medals]) => (
            <Item
              key={id}
              model={model}
              label={PLANE_MODELS[id].label}
              medals={medals}
              change={{ model: id }}
            >
              <PlaneIcon model={id} />
            </Item>
          ))}
        </fieldset>
        <fieldset class="fly-paints" aria-label="Paint">
          {PAINTS_IN_ORDER.map(([id, medals]) => {
            const { label, body, wing } = PAINTS[id];
            return (
              <Item key={id} model={model} label={label} medals={medals} change={{ paint: id }}>
                <span class="fly-swatch" style={{ '--body': cssColour(body), '--wing': cssColour(wing) }} />
              </Item>
            );
          })}
        </fieldset>
        <NextReward medals={earned} />
        <Button primary onClick={close}>
          Done
        </Button>
      </Dialog>
    </div>
  );
}
