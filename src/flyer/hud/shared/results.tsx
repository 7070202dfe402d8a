import { Dices, Download, LayoutGrid, RotateCcw } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { FlyerRecords } from '#flyer/play/records.ts';
import { summariseFlight } from '#flyer/share/summary.ts';
import { formatCount, formatDistance } from '#flyer/text/figures.ts';
import { i18n } from '#i18n/i18n.ts';
import { ResultButtons } from '#sharing/result-buttons.tsx';
import type { SharedResult } from '#sharing/share-result.tsx';
import { Results, Stat } from '#ui/results.tsx';
import { FlightButton, type FlightScreenProps } from './parts.tsx';

const FIGURES = [
  ['score', /*i18n*/ { id: 'Score' }, formatCount],
  ['distance', /*i18n*/ { id: 'Distance' }, formatDistance],
] as const;

interface FlightStatsProps {
  readonly reached: FlyerRecords;
  /** The records before this attempt, if it could set any. */
  readonly best: FlyerRecords | undefined;
  /** Stands over the score, in place of the word. */
  readonly scoreLabel?: string;
}

export function FlightStats({ reached, best, scoreLabel }: FlightStatsProps): VNode {
  return (
    <div class="stats">
      {FIGURES.map(([figure, label, format]) => (
        <Stat
          key={figure}
          label={(figure === 'score' && scoreLabel) || i18n._(label)}
          value={format(reached[figure])}
          record={best && reached[figure] > best[figure]}
        >
          {best && i18n._('Best {figure}', { figure: format(best[figure]) })}
        </Stat>
      ))}
    </div>
  );
}

interface FlightResultsProps extends FlightScreenProps {
  readonly title: string;
  readonly distance: number;
  /** More buttons for the row that shares the flight. */
  readonly sharing?: ComponentChildren;
  /** The report, in one or two parts. */
  readonly children: ComponentChildren;
}

/** Like the lobby it takes no focus, so one key flies again. */
export function FlightResults({ screen, title, distance, sharing, children }: FlightResultsProps): VNode {
  const { phases } = screen;
  const result = (): SharedResult => {
    const replay = phases.match.replay();
    const focus = screen.planeSpot;
    return { replay, facts: () => ({ ...summariseFlight(replay, distance), focus }) };
  };
  const actions = (
    <>
      <FlightButton screen={screen} class="button primary" action="go" onClick={() => phases.takeOff()}>
        <RotateCcw size={24} /> {i18n._('Fly again')}
      </FlightButton>
      <FlightButton screen={screen} action="newCourse" onClick={() => screen.changeSeed('')}>
        <Dices size={18} /> {i18n._('New course')}
      </FlightButton>
      <FlightButton screen={screen} action="modes" onClick={() => phases.prepare()}>
        <LayoutGrid size={18} /> {i18n._('Menu')}
      </FlightButton>
      <FlightButton screen={screen} label={i18n._('Save replay')} onClick={() => screen.saveReplay()}>
        <Download size={18} />
      </FlightButton>
    </>
  );
  return (
    <Results
      docked
      title={title}
      sharing={
        <ResultButtons services={screen.services} result={result}>
          {sharing}
        </ResultButtons>
      }
      actions={actions}
    >
      {children}
    </Results>
  );
}
