import {
  Clapperboard,
  ClipboardList,
  Hand,
  Lightbulb,
  type LucideIcon,
  Map as MapIcon,
  RotateCcw,
  Undo2,
  WavesArrowDown,
} from 'lucide-preact';
import type { VNode } from 'preact';
import type { GolfAction } from '#golf/play/bindings.ts';
import { GOLF_PREFERENCES } from '#golf/play/preferences.ts';
import { hasSlopes } from '#golf/view/aim/slopes.ts';
import { i18n } from '#i18n/i18n.ts';
import { IconButton } from '#ui/button.tsx';
import type { GolfHudProps } from './model.ts';

interface Tool {
  readonly action: GolfAction;
  readonly label: string;
  readonly Icon: LucideIcon;
  readonly usable?: boolean;
  readonly lit?: boolean;
  /** For a switch. */
  readonly pressed?: boolean;
}

/** The round buttons beside the pause button. */
export function GolfTools({ hud }: GolfHudProps): VNode {
  const { model, local, keys } = hud;
  const { hole, player } = model.state.value;
  const struck = hole.balls[player]!.strokes > 0;
  const tools: Tool[] = [
    { action: 'overhead', label: i18n._('Overhead view'), Icon: MapIcon, lit: model.overhead.value },
  ];
  if (local.plan.mode === 'practice') {
    tools.push(
      {
        action: 'hint',
        label: i18n._('Hint'),
        Icon: Lightbulb,
        usable: model.stage.value === 'aim',
        lit: hud.hintPending.value,
      },
      { action: 'undo', label: i18n._('Undo'), Icon: Undo2, usable: struck },
    );
  } else if (!local.dash)
    tools.push({ action: 'scorecard', label: i18n._('Scorecard'), Icon: ClipboardList });
  if (hud.actions.allows('restart')) {
    const label = local.dash ? i18n._('Restart the dash') : i18n._('Restart hole');
    tools.push({ action: 'restart', label, Icon: RotateCcw, usable: local.hasStrokes });
  }
  // Practice has no room for it here, and keeps it in the pause menu.
  if (local.plan.mode !== 'practice')
    tools.push({ action: 'pickUp', label: i18n._('Pick up'), Icon: Hand, usable: model.canPickUp.value });
  if (hud.actions.allows('replay'))
    tools.push({
      action: 'replay',
      label: i18n._('Instant replay'),
      Icon: Clapperboard,
      usable: model.canRerun.value,
    });
  // It comes last, so that the others stay in their places from hole to hole.
  if (hasSlopes(local.round.hole)) {
    const lit = hud.services.saves.read(GOLF_PREFERENCES).value.fallLines;
    tools.push({ action: 'fallLines', label: i18n._('Fall lines'), Icon: WavesArrowDown, lit, pressed: lit });
  }
  return (
    <div class="tools">
      {tools.map(({ action, label, Icon, usable = true, lit, pressed }) => (
        <div key={action} class={lit ? 'tool lit' : 'tool'}>
          <IconButton
            label={label}
            disabled={!usable}
            pressed={pressed}
            onClick={() => hud.actions.perform(action)}
          >
            <Icon size={20} />
          </IconButton>
          {hud.services.input.device.value !== 'touch' && keys.isOnActiveDevice(action) && (
            <kbd>{keys.label(action)}</kbd>
          )}
        </div>
      ))}
    </div>
  );
}
