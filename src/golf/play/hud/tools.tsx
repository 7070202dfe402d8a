import {
  Clapperboard,
  ClipboardList,
  Lightbulb,
  type LucideIcon,
  Map as MapIcon,
  RotateCcw,
  Undo2,
} from 'lucide-preact';
import type { VNode } from 'preact';
import type { GolfAction } from '#golf/play/bindings.ts';
import { IconButton } from '#ui/button.tsx';
import { type HudProps, livePlay } from './readout.ts';

interface Tool {
  readonly action: GolfAction;
  readonly label: string;
  readonly Icon: LucideIcon;
  readonly usable?: boolean;
  readonly lit?: boolean;
}

/** The round buttons beside the pause button. */
export function Tools({ hud }: HudProps): VNode {
  const { session, striker, canRerun } = livePlay(hud);
  const struck = session.round.ball.strokes > 0;
  const tools: Tool[] = [
    { action: 'overhead', label: 'Overhead view', Icon: MapIcon, lit: hud.readout.overhead.value },
  ];
  if (session.plan.mode === 'practice') {
    tools.push(
      { action: 'hint', label: 'Hint', Icon: Lightbulb, usable: striker.stage === 'aim', lit: hud.thinking },
      { action: 'undo', label: 'Undo', Icon: Undo2, usable: struck },
      { action: 'restart', label: 'Restart hole', Icon: RotateCcw, usable: struck },
    );
  } else if (!session.dash) tools.push({ action: 'scorecard', label: 'Scorecard', Icon: ClipboardList });
  if (!session.dash)
    tools.push({ action: 'replay', label: 'Instant replay', Icon: Clapperboard, usable: canRerun });
  return (
    <div class="tools">
      {tools.map(({ action, label, Icon, usable = true, lit }) => (
        <div key={action} class={lit ? 'tool lit' : 'tool'}>
          <IconButton label={label} disabled={!usable} onClick={() => hud.perform(action)}>
            <Icon size={20} />
          </IconButton>
          {hud.input.device.value !== 'touch' && hud.actions.isInHand(action) && (
            <kbd>{hud.actions.label(action)}</kbd>
          )}
        </div>
      ))}
    </div>
  );
}
