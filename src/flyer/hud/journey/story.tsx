// A journey's part of the results.
import { BookOpen } from 'lucide-preact';
import type { VNode } from 'preact';
import type { FlyerScreenProps } from '#flyer/hud/parts.tsx';
import { FlightButton } from '#flyer/hud/shared/parts.tsx';
import { FlightStats } from '#flyer/hud/shared/results.tsx';
import type { JourneyLog } from '#flyer/play/journey-log.ts';
import type { FlyerRecords } from '#flyer/play/records.ts';
import { formatDistance } from '#flyer/text/figures.ts';
import { FLIGHT_WORLD_NAMES } from '#flyer/text/flight.ts';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { formatClock } from '#sharing/notes.ts';
import { FLIGHT_TICKS_PER_SECOND } from '#sim/flyer/index.ts';
import { Counts, Stat } from '#ui/results.tsx';
import { LANDMARK_ENTRIES } from './landmarks.ts';
import { formatMultiplier } from './readouts.ts';

/** A long flight comes to each world again and again, and each is named once. */
function WorldsFlown({ log }: { readonly log: JourneyLog }): VNode {
  return (
    <ul class="journey-worlds" aria-label={i18n._('Worlds flown')}>
      {[...new Set(log.worlds.map(({ world }) => world))].map((world) => (
        <li key={world} data-world={world}>
          {i18n._(FLIGHT_WORLD_NAMES[world].label)}
        </li>
      ))}
    </ul>
  );
}

/** One player's figures. `best` is the records before this flight, if it could set any. */
export function JourneyStory({
  screen,
  best,
}: FlyerScreenProps & { readonly best: FlyerRecords | undefined }): VNode {
  const { match, logs } = screen.phases.attempt.value;
  const { score, furthest, journey } = match.sim.planes[0]!;
  const { gamble } = journey!;
  const log = logs[0]!;
  const landmarks = [...log.landmarks].map((name) => i18n._(LANDMARK_ENTRIES[name].name));
  return (
    <>
      {gamble ? (
        <>
          <FlightStats reached={{ score, distance: furthest }} best={best} scoreLabel={i18n._('Banked')} />
          {score === 0 && log.lost > 0 && (
            <p class="note">{i18n._('Points count once you fly through a gate')}</p>
          )}
          <Counts
            counts={[
              [i18n._({ id: 'Lost', comment: 'Points that were never banked.' }), log.lost],
              [
                i18n._({ id: 'Best bank', comment: 'The most points made safe at one gate.' }),
                gamble.tally.bestBank,
              ],
              [
                i18n._({ id: 'journey.peak', message: 'Peak', comment: 'The highest multiplier.' }),
                formatMultiplier(gamble.tally.bestMultiplier),
              ],
            ]}
          />
        </>
      ) : (
        <div class="stats">
          <Stat label={i18n._('Distance')} value={formatDistance(furthest)} />
          <Stat label={i18n._('In the air')} value={formatClock(match.tick / FLIGHT_TICKS_PER_SECOND)} />
        </div>
      )}
      <WorldsFlown log={log} />
      {landmarks.length > 0 && (
        <FlightButton
          screen={screen}
          class="fly-reward journey-landmarks"
          onClick={() => screen.openDialog('logbook')}
        >
          <BookOpen size={20} /> {formatList(landmarks)}
        </FlightButton>
      )}
    </>
  );
}
