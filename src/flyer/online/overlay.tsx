import { ChevronLeft, ChevronRight, Eye, Flag, Landmark, Target } from 'lucide-preact';
import type { VNode } from 'preact';
import { FuelGauge } from '#flyer/hud/hud.tsx';
import { FlyerPrompt } from '#flyer/hud/parts.tsx';
import { FlightAlerts, FlightFigures } from '#flyer/hud/shared/hud.tsx';
import { FlightCount, FlightOverlay } from '#flyer/hud/shared/overlay.tsx';
import { MoveButtons, StickMark } from '#flyer/hud/shared/touch-controls.tsx';
import { formatCount, formatDistance } from '#flyer/text/figures.ts';
import { endingText } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import { NameTags } from '#online/hud/name-tags.tsx';
import { PlayerLabel } from '#online/hud/player-label.tsx';
import { RoomClock } from '#online/hud/room-clock.tsx';
import { RoomResults } from '#online/hud/room-results.tsx';
import { Standings } from '#online/hud/standings.tsx';
import type { RoomPlayer } from '#protocol/room.ts';
import type { Plane } from '#sim/flyer/index.ts';
import { Banner, Banners } from '#ui/banner.tsx';
import { IconButton } from '#ui/button.tsx';
import { Hint, Prompt } from '#ui/hint.tsx';
import type { RaceScreen } from './screen.tsx';
import './race.css';

interface RaceProps {
  readonly screen: RaceScreen;
}

function RaceClock({ screen }: RaceProps): VNode {
  return <RoomClock session={screen.session} seconds={screen.secondsLeft.value} />;
}

function figureOf({ done, total }: RoomPlayer): VNode {
  return (
    <>
      {done && <Flag size={12} role="img" aria-label={i18n._({ id: 'state.done', message: 'Done' })} />}
      {formatCount(total)}
    </>
  );
}

/** The figures of the flight that is on view, and the standings. */
function RaceHud({ screen, children }: RaceProps & { readonly children: VNode }): VNode {
  const { session, readouts } = screen;
  return (
    <section class="fly-viewport fly-hud race-hud" aria-label={i18n._({ id: 'Race', comment: 'A noun.' })}>
      <FlightFigures readouts={readouts}>
        <RaceClock screen={screen} />
      </FlightFigures>
      <Standings session={session} figure={figureOf} />
      {!screen.phases.match.sim.calm && <FuelGauge readouts={readouts} />}
      {children}
    </section>
  );
}

/** Someone who came by a link may never have flown, so the wait teaches the controls. */
function StartingLine({ screen }: RaceProps): VNode {
  const count = screen.session.secondsToStart.value;
  const touch = screen.services.input.device.value === 'touch';
  return (
    <>
      {count === undefined ? (
        <Banners class="fly-banners">
          <Banner text={i18n._('Waiting for the others')} />
        </Banners>
      ) : (
        <FlightCount count={count} />
      )}
      <Hint>
        {(touch ? (['steer'] as const) : (['steer', 'boost', 'roll'] as const)).map((move) => (
          <FlyerPrompt key={move} screen={screen} player={0} move={move} words="brief" />
        ))}
        {screen.phases.match.sim.rules.journey ? (
          <Prompt icon={Landmark}>{i18n._('Gates and the finish bank your points')}</Prompt>
        ) : (
          <Prompt icon={Target}>{i18n._('Rings give points and fuel')}</Prompt>
        )}
      </Hint>
    </>
  );
}

function Flying({ screen }: RaceProps): VNode {
  const { readouts } = screen;
  const { actions } = screen.mode.pilots[0];
  return (
    <>
      <Banners class="fly-banners" queue={screen.banners}>
        <FlightAlerts screen={screen} readouts={readouts} />
      </Banners>
      <MoveButtons
        screen={screen}
        readouts={readouts}
        moves={['roll', 'boost']}
        actions={actions}
        player={0}
      />
    </>
  );
}

function whyWatching({ mode, phases }: RaceScreen): string {
  const { phase } = phases.match.sim.planes[0]!;
  if (!mode.feed) return i18n._('You will fly in the next race');
  return phase.name === 'over' ? endingText(phase.ending) : i18n._('Time is up');
}

function Watching({ screen }: RaceProps): VNode {
  const { session } = screen;
  const seat = screen.watched.value?.seat;
  const player = session.state.value.players.find(({ id }) => id === seat);
  if (!player) {
    return (
      <Banners class="fly-banners">
        <Banner text={whyWatching(screen)} />
      </Banners>
    );
  }
  return (
    <div class="race-watching">
      <IconButton label={i18n._('Watch the previous pilot')} onClick={() => screen.watchNext(-1)}>
        <ChevronLeft size={24} />
      </IconButton>
      <p class="pill" role="status">
        <span>
          <Eye size={18} role="img" aria-label={i18n._('Watching')} />
          <PlayerLabel session={session} player={player} />
        </span>
        <small>{whyWatching(screen)}</small>
      </p>
      <IconButton label={i18n._('Watch the next pilot')} onClick={() => screen.watchNext(1)}>
        <ChevronRight size={24} />
      </IconButton>
    </div>
  );
}

function RaceResults({ screen }: RaceProps): VNode {
  const { session, rivals, phases, mode } = screen;
  const planeOf = ({ id }: RoomPlayer): Plane =>
    rivals.find(({ seat }) => seat === id)?.plane ?? phases.match.sim.planes[0]!;
  const columns = [
    { label: i18n._('Distance'), value: (player: RoomPlayer) => formatDistance(planeOf(player).furthest) },
    { label: i18n._('Score'), value: ({ score }: RoomPlayer) => formatCount(score) },
  ];
  return <RoomResults session={session} games={[mode.game]} columns={columns} />;
}

export function RaceOverlay({ screen }: RaceProps): VNode {
  if (screen.finished.value) return <RaceResults screen={screen} />;
  return (
    <>
      <NameTags session={screen.session} tags={screen.rivalPlanes.tags} />
      <FlightOverlay
        screen={screen}
        waiting={
          <RaceHud screen={screen}>
            <StartingLine screen={screen} />
          </RaceHud>
        }
        flying={
          <>
            <StickMark stick={screen.mode.pilots[0].stick} />
            <RaceHud screen={screen}>
              <Flying screen={screen} />
            </RaceHud>
          </>
        }
        over={
          <RaceHud screen={screen}>
            <Watching screen={screen} />
          </RaceHud>
        }
      />
    </>
  );
}
