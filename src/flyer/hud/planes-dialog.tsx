import { Award, Check, Lock } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { CAREER } from '#flyer/career/career.ts';
import { MODELS_IN_ORDER, PAINTS_IN_ORDER } from '#flyer/career/unlocks.ts';
import { journeyHudOf } from '#flyer/play/load-course.ts';
import { dailyFlightDay } from '#flyer/play/plan.ts';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import { type Outfit, PAINTS, PLANE_MODELS } from '#flyer/view/plane/outfits.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { cssColour, type FlyerScreenProps, NextReward } from './parts.tsx';
import { PlaneIcon } from './plane-icon.tsx';
import './planes-dialog.css';

interface ItemProps extends FlyerScreenProps {
  readonly label: string;
  readonly medals: number;
  readonly change: Partial<Outfit>;
  readonly children: ComponentChildren;
}

/** Choosing one that is still locked shows it on the plane, until the dialog is closed. */
function Item({ screen, label, medals, change, children }: ItemProps): VNode {
  const { saves, mixer } = screen.services;
  const worn = screen.outfits.value[0]!;
  const outfit = { ...worn, ...change };
  const locked = saves.read(CAREER).value.medals.length < medals;
  const chosen = outfit.model === worn.model && outfit.paint === worn.paint;
  const shown = screen.preview.value;
  const previewed = locked && outfit.model === shown?.model && outfit.paint === shown.paint;
  const choose = (): void => {
    mixer.click('toggle');
    screen.preview.value = locked ? outfit : undefined;
    if (!locked)
      saves.update(FLYER_PREFERENCES, (old) => ({ ...old, plane: outfit.model, paint: outfit.paint }));
  };
  return (
    <button
      type="button"
      class="fly-item"
      aria-pressed={chosen}
      aria-label={
        locked
          ? i18n._(
              '{medals, plural, one {{label}, locked until # medal} other {{label}, locked until # medals}}',
              { label, medals },
            )
          : label
      }
      data-locked={locked}
      data-previewed={previewed}
      onClick={choose}
    >
      {children}
      {label}
      {chosen && <Check class="fly-badge" size={18} />}
      {locked && (
        <span class="fly-badge">
          <Lock size={11} /> {formatNumber(medals)}
        </span>
      )}
    </button>
  );
}

/** What the choice of a plane means for the flight that is waiting. */
function Handling({ screen }: FlyerScreenProps): VNode {
  const { sim } = screen.phases.attempt.value.match;
  const hud = journeyHudOf(sim);
  const { model } = screen.preview.value ?? screen.outfits.value[0]!;
  if (!hud) return <p class="fly-handling">{i18n._('Planes fly alike here, and differ on a journey')}</p>;
  const { plan, challenge } = screen.phases.attempt.value;
  const name = i18n._(PLANE_MODELS[sim.setup.plane ?? 'sparrow'].name);
  return (
    <div class="fly-handling">
      <hud.PlaneFigures model={model} />
      {(challenge || dailyFlightDay(plan)) && i18n._('Everyone flies this course in the {name}', { name })}
    </div>
  );
}

export function PlanesDialog({ screen }: FlyerScreenProps): VNode {
  const earned = screen.services.saves.read(CAREER).value.medals.length;
  const close = (): void => screen.closeDialog();
  return (
    <Dialog class="fly-planes" title={i18n._('Planes')} width={860} onClose={close}>
      <p class="fly-medal-count">
        <Award size={20} aria-label={i18n._('Medals')} /> {formatNumber(earned)}
      </p>
      <fieldset class="fly-models" aria-label={i18n._('Plane')}>
        {MODELS_IN_ORDER.map(([id, medals]) => (
          <Item
            key={id}
            screen={screen}
            label={i18n._(PLANE_MODELS[id].name)}
            medals={medals}
            change={{ model: id }}
          >
            <PlaneIcon model={id} />
          </Item>
        ))}
      </fieldset>
      <Handling screen={screen} />
      <fieldset
        class="fly-paints"
        aria-label={i18n._({ id: 'plane.paint', message: 'Paint', comment: 'A noun: a plane’s colours.' })}
      >
        {PAINTS_IN_ORDER.map(([id, medals]) => {
          const { name, body, wing } = PAINTS[id];
          return (
            <Item key={id} screen={screen} label={i18n._(name)} medals={medals} change={{ paint: id }}>
              <span class="fly-swatch" style={{ '--body': cssColour(body), '--wing': cssColour(wing) }} />
            </Item>
          );
        })}
      </fieldset>
      <NextReward medals={earned} />
      <Button primary onClick={close}>
        {i18n._('Done')}
      </Button>
    </Dialog>
  );
}
