// Small pieces that the flyer's lobby, HUD, dialogs and results have in common.
import { Lock, Mouse } from 'lucide-preact';
import type { VNode } from 'preact';
import { type FlightGoal, flightGoalText } from '#flyer/career/goals.ts';
import { REWARDS } from '#flyer/career/unlocks.ts';
import type { FlightScreen } from '#flyer/play/flight-screen.ts';
import type { FlyerMode } from '#flyer/play/mode.ts';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import type { FlyerScreen } from '#flyer/play/screen.tsx';
import { type Outfit, PAINTS } from '#flyer/view/plane/outfits.ts';
import { i18n } from '#i18n/i18n.ts';
import type { GoalItem } from '#ui/goals.tsx';
import { Prompt } from '#ui/hint.tsx';
import { MovePrompt, ROLL_MOVE, STEER_MOVE } from './shared/move-prompt.tsx';

export interface FlyerScreenProps {
  readonly screen: FlyerScreen;
}

export function cssColour(hex: number): string {
  return `#${hex.toString(16).padStart(6, '0')}`;
}

/** What tells one player from the other. */
export function pilotColour({ paint }: Outfit): string {
  return cssColour(PAINTS[paint].body);
}

export function pilotName(player: number): string {
  return i18n._('Player {number, number}', { number: player + 1 });
}

export function PilotLabel({ screen, player }: FlyerScreenProps & { readonly player: number }): VNode {
  return (
    <span class="fly-player" style={{ '--paint': pilotColour(screen.outfits.value[player]!) }}>
      {pilotName(player)}
    </span>
  );
}

export function flightGoalItem(goal: FlightGoal, reached: number): GoalItem {
  return { id: goal.id, task: flightGoalText(goal), progress: reached / goal.target };
}

export function NextReward({ medals }: { readonly medals: number }): VNode | null {
  const next = REWARDS.find((reward) => reward.medals > medals);
  if (!next) return null;
  const values = { n: next.medals - medals, name: i18n._(next.name) };
  return (
    <p class="note">
      <Lock size={14} />{' '}
      {next.kind === 'plane'
        ? i18n._(
            '{n, plural, one {# more medal unlocks the {name} plane} other {# more medals unlock the {name} plane}}',
            values,
          )
        : i18n._(
            '{n, plural, one {# more medal unlocks the {name} paint} other {# more medals unlock the {name} paint}}',
            values,
          )}
    </p>
  );
}

/** `mouse` is the gesture for a player who steers with the mouse. */
const MOVES = {
  steer: { ...STEER_MOVE, mouse: /*i18n*/ { id: 'Point', comment: 'A verb: move the mouse pointer.' } },
  boost: {
    actions: ['boost'],
    brief: /*i18n*/ { id: 'boost.plane', message: 'Boost' },
    full: /*i18n*/ { id: 'Boost: it burns fuel' },
    touch: /*i18n*/ { id: 'Hold Boost: it burns fuel' },
    mouse: /*i18n*/ { id: 'Click' },
  },
  roll: { ...ROLL_MOVE, mouse: /*i18n*/ { id: 'Right-click' } },
} as const;

interface FlyerPromptProps {
  readonly screen: FlightScreen & { readonly mode: Pick<FlyerMode, 'pilots'> };
  readonly player: number;
  readonly move: keyof typeof MOVES;
  readonly words: 'brief' | 'full';
}

export function FlyerPrompt({ screen, player, move, words }: FlyerPromptProps): VNode {
  const { input, saves } = screen.services;
  if (
    input.device.value === 'keyboard' &&
    screen.views === 1 &&
    saves.read(FLYER_PREFERENCES).value.mouseSteering
  ) {
    return (
      <Prompt icon={Mouse} keys={[i18n._(MOVES[move].mouse)]}>
        {i18n._(MOVES[move][words])}
      </Prompt>
    );
  }
  return (
    <MovePrompt
      screen={screen}
      actions={screen.mode.pilots[player]!.actions}
      move={MOVES[move]}
      words={words}
    />
  );
}
