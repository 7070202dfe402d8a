import { Fuel, Ghost } from 'lucide-preact';
import type { VNode } from 'preact';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import { formatSigned } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { LOW_FUEL } from '#sim/flyer/index.ts';
import { Banners } from '#ui/banner.tsx';
import { Hint, Prompt } from '#ui/hint.tsx';
import { ProgressBar } from '#ui/progress-bar.tsx';
import { FlyerPrompt, type FlyerScreenProps, PilotLabel, pilotName } from './parts.tsx';
import { FlightAlerts, FlightFigures, type ReadoutProps } from './shared/hud.tsx';
import { MoveButtons, StickMark } from './shared/touch-controls.tsx';

function GhostLead({ readouts }: ReadoutProps): VNode | null {
  const lead = readouts.lead.value;
  if (!lead) return null;
  return (
    <p class="pill" data-tone={lead > 0 ? 'good' : 'plain'}>
      <Ghost size={18} aria-label={i18n._('Against your ghost')} /> {formatSigned(lead)}
    </p>
  );
}

export function FuelGauge({ readouts }: ReadoutProps): VNode {
  const fuel = readouts.fuel.value;
  return (
    <p class="pill fly-fuel" data-tone={fuel < LOW_FUEL * 100 ? 'bad' : 'plain'}>
      <Fuel size={20} /> {i18n._('Fuel')} <ProgressBar share={fuel / 100} />
    </p>
  );
}

function Lesson({ screen }: FlyerScreenProps): VNode | null {
  const lesson = screen.tutorial.lesson.value;
  if (!lesson) return null;
  return (
    <Hint key={lesson.id} class="fly-lesson" done={lesson.done}>
      {lesson.words ? (
        <Prompt icon={lesson.words.icon}>{i18n._(lesson.words.text)}</Prompt>
      ) : (
        <FlyerPrompt screen={screen} player={0} move={lesson.id} words="full" />
      )}
    </Hint>
  );
}

/** One player's HUD, over the whole window or their half of it. */
export function FlyerHud({ screen, player }: FlyerScreenProps & { readonly player: number }): VNode {
  const readouts = screen.readouts[player]!;
  const { stick, actions } = screen.mode.pilots[player]!;
  const alone = screen.views === 1;
  return (
    <>
      <StickMark stick={stick} />
      <section
        class="fly-viewport fly-hud"
        data-player={player}
        data-lesson={screen.tutorial.lesson.value?.id}
        aria-label={pilotName(player)}
      >
        <FlightFigures readouts={readouts} label={!alone && <PilotLabel screen={screen} player={player} />}>
          {screen.services.saves.read(FLYER_PREFERENCES).value.ghost && <GhostLead readouts={readouts} />}
        </FlightFigures>
        {!screen.phases.attempt.value.match.sim.calm && <FuelGauge readouts={readouts} />}
        <Banners class="fly-banners" queue={alone ? screen.announcer.banners : undefined}>
          <FlightAlerts screen={screen} readouts={readouts} />
        </Banners>
        <Lesson screen={screen} />
        <MoveButtons
          screen={screen}
          readouts={readouts}
          moves={['roll', 'boost']}
          actions={actions}
          player={player}
        />
      </section>
    </>
  );
}
