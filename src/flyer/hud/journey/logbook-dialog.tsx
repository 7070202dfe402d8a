import { Leaf } from 'lucide-preact';
import type { VNode } from 'preact';
import { LOGBOOK, type Sighting } from '#flyer/career/logbook.ts';
import type { FlyerScreenProps } from '#flyer/hud/parts.tsx';
import { formatDistance } from '#flyer/text/figures.ts';
import { FLIGHT_WORLD_NAMES } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import { JOURNEY_WORLD_NAMES, type JourneyWorld } from '#sim/flyer/index.ts';
import { WORLD_DESIGNS } from '#sim/flyer/journey/worlds/index.ts';
import { LANDMARK_NAMES, type LandmarkName } from '#sim/flyer/world/kinds/landmarks.ts';
import { Dialog } from '#ui/dialog.tsx';
import { LANDMARK_ENTRIES } from './landmarks.ts';
import './logbook.css';

/** What stands behind a world's landmarks. */
const SKYLINES: Readonly<Record<JourneyWorld, string>> = {
  city: 'M0 56V34h7v-8h8v14h6v-6h7v10h26V32h7v6h5V24h8v12h6v20Z',
  canyon: 'M0 56V26h12l4 14h14l3 5h22l4-13h10l3 8h8v16Z',
  coast: 'M0 56V42h64l2-14h5l3 14h6v14Z',
  peaks: 'M0 56V36l11-17 13 20 8-6 16 10 19-27 13 20v20Z',
  forest: 'M0 56V30l6-14 7 24 5-10 7 16h31l7-20 5 12 6-24 6 18v24Z',
  clouds: 'M0 56V40q8-9 15 0 8-5 13 4h26q3-11 12-7 6-10 14-3v22Z',
};

interface LandmarkPictureProps {
  readonly world: JourneyWorld;
  readonly landmark: LandmarkName;
}

function LandmarkPicture({ world, landmark }: LandmarkPictureProps): VNode {
  return (
    <svg viewBox="0 0 80 56" aria-hidden="true">
      <path class="logbook-skyline" d={SKYLINES[world]} />
      <path class="logbook-ground" d="M0 56v-6q40-3 80 0v6Z" />
      <g>
        {LANDMARK_ENTRIES[landmark].picture.map(([colour, path, width]) => (
          <path
            key={path}
            d={path}
            class={width ? 'logbook-line' : 'logbook-shape'}
            style={{ '--colour': colour }}
            stroke-width={width}
          />
        ))}
      </g>
    </svg>
  );
}

function LogbookCard(props: FlyerScreenProps & LandmarkPictureProps & { sighting?: Sighting }): VNode {
  const { screen, world, landmark, sighting } = props;
  const { name, hint } = LANDMARK_ENTRIES[landmark];
  const place = i18n._(FLIGHT_WORLD_NAMES[world].label);
  const revisit = (seed: string): void => {
    screen.closeDialog();
    screen.choose({ mode: 'calm', seed });
  };
  return (
    <li class="logbook-card" data-world={world} data-found={sighting !== undefined}>
      <LandmarkPicture world={world} landmark={landmark} />
      <small>
        {landmark === WORLD_DESIGNS[world].landmarks[0]
          ? i18n._('{place} · rare', { place })
          : i18n._('{place} · very rare', { place })}
      </small>
      {sighting ? <b>{i18n._(name)}</b> : <i>{i18n._(hint)}</i>}
      {sighting && (
        <button type="button" onClick={() => revisit(sighting.seed)}>
          <Leaf size={16} />{' '}
          {i18n._('Revisit, {distance} in', { distance: formatDistance(sighting.distance) })}
        </button>
      )}
    </li>
  );
}

export function LogbookDialog({ screen }: FlyerScreenProps): VNode {
  const logbook = screen.services.saves.read(LOGBOOK).value;
  const sightingOf = (name: LandmarkName): Sighting | undefined =>
    logbook.find(({ landmark }) => landmark === name);
  const title = i18n._('Logbook: {n, number} of {count, number}', {
    n: LANDMARK_NAMES.filter(sightingOf).length,
    count: LANDMARK_NAMES.length,
  });
  return (
    <Dialog sheet title={title} width={860} onClose={() => screen.closeDialog()}>
      <p class="note">{i18n._('Landmarks stand in the wide valleys. Fly past one to log it.')}</p>
      <ul class="logbook">
        {JOURNEY_WORLD_NAMES.flatMap((world) =>
          WORLD_DESIGNS[world].landmarks.map((landmark) => (
            <LogbookCard key={landmark} {...{ screen, world, landmark }} sighting={sightingOf(landmark)} />
          )),
        )}
      </ul>
    </Dialog>
  );
}
