// The card at the end of a hole, round or flight, and the figures on it.
import { Trophy } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { ScreenCovered } from './dialog.tsx';
import { enterMenu, useMenuKeys } from './focus.ts';
import './results.css';
import { topModal } from './top-layer.ts';

interface ResultsProps {
  readonly title: string;
  /** The report, which scrolls if it must. A docked card puts its children side by side in a low window. */
  readonly children: ComponentChildren;
  /** A row of buttons for sharing and watching. */
  readonly sharing?: ComponentChildren;
  /** The ways on, one of them primary. */
  readonly actions: ComponentChildren;
  /** A docked card stands beside the scene and takes no focus, so the game's own keys still work. */
  readonly docked?: boolean;
  /** The most that a card in the middle takes, in pixels. */
  readonly width?: number;
}

function Contents({ title, children, sharing, actions }: ResultsProps): VNode {
  return (
    <>
      <div role="alert">
        <h2>{title}</h2>
      </div>
      <div class="results-report">{children}</div>
      {sharing}
      <footer class="button-row">{actions}</footer>
    </>
  );
}

function CentredResults(props: ResultsProps): VNode {
  const card = useRef<HTMLDivElement>(null);
  const covered = useContext(ScreenCovered);
  useMenuKeys(card);
  useLayoutEffect(() => {
    if (!covered && !topModal()) enterMenu(card.current!);
  }, [covered]);
  return (
    <dialog open class="modeless" aria-label={props.title}>
      <div
        ref={card}
        class="card dialog results"
        data-menu
        tabIndex={-1}
        style={{ '--dialog-width': `${props.width ?? 440}px` }}
      >
        <Contents {...props} />
      </div>
    </dialog>
  );
}

/** It is never modal, so the pause button, toasts and the tuning panel stay in reach. */
export function Results(props: ResultsProps): VNode {
  if (!props.docked) return <CentredResults {...props} />;
  return (
    <section class="card results docked" aria-label={i18n._('Results')}>
      <Contents {...props} />
    </section>
  );
}

interface StatProps {
  readonly label: ComponentChildren;
  readonly value: ComponentChildren;
  /** Whether it is a new best, which is then said in place of the children. */
  readonly record?: boolean;
  /** Small print under the value. */
  readonly children?: ComponentChildren;
}

/** One large figure. Put one or more in a `<div class="stats">`. */
export function Stat({ label, value, record, children }: StatProps): VNode {
  return (
    <p class="stat" data-record={record}>
      <small>{label}</small> <b>{value}</b>{' '}
      {record ? (
        <span>
          <Trophy size={14} /> {i18n._('New best')}
        </span>
      ) : (
        children
      )}
    </p>
  );
}

/** A line of small labelled counts. */
export function Counts({
  counts,
}: {
  readonly counts: readonly (readonly [string, number | string])[];
}): VNode {
  return (
    <p class="counts">
      {counts.map(([label, count]) => (
        <span key={label}>
          {label} <b>{typeof count === 'number' ? formatNumber(count) : count}</b>
        </span>
      ))}
    </p>
  );
}
