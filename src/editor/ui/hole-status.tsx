import type { MessageDescriptor } from '@lingui/core';
import { BadgeCheck, CircleX, Move, Sparkles, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { describeIssue } from '#editor/messages.ts';
import { i18n } from '#i18n/i18n.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { type HoleIssue, isWarning } from '#sim/golf/edit/issues.ts';
import { moveTeeToLevel } from '#sim/golf/edit/shapes/level-tee.ts';
import { isGridOnly } from '#sim/golf/edit/shapes/refs.ts';
import type { Solution, SolverProgress } from '#sim/golf/solver/solve.ts';
import { Button } from '#ui/button.tsx';
import { ProgressBar } from '#ui/progress-bar.tsx';
import { LoadMeter } from './load-meter.tsx';
import { IssueButton, type PanelProps, ToolButton } from './parts.tsx';

/** Below this share of the limit, only the Course dialog shows a hole's load. */
const METER_FROM = 0.25;

const STAGES: Readonly<Record<SolverProgress['stage'], MessageDescriptor>> = {
  way: /*i18n*/ { id: 'Finding a way…' },
  shorter: /*i18n*/ { id: 'Looking for an ace…' },
  ace: /*i18n*/ { id: 'Looking for an ace…' },
  par: /*i18n*/ { id: 'Working out par…' },
};

function Proved({ editor: { doc }, solution }: PanelProps & { readonly solution: Solution }): VNode {
  const { strokes, suggestedPar = strokes } = solution;
  const par = Math.min(suggestedPar, LIMITS.par);
  return (
    <div class="card ed-proof" role="status">
      <BadgeCheck class="ed-good" size={30} />
      <p>
        <b>{i18n._({ id: 'Proved', comment: 'The computer has found a way to finish the hole.' })}</b>
        <small>
          {strokes === 1
            ? i18n._('An ace is possible')
            : i18n._('In {strokes, plural, one {# stroke} other {# strokes}}. No ace found', { strokes })}
        </small>
      </p>
      {par === doc.hole.par ? (
        <b class="pill" data-tone="good">
          {i18n._('Par {par, number} fits', { par })}
        </b>
      ) : (
        <Button onClick={() => doc.setHole({ ...doc.hole, par })}>
          {i18n._('Set par {par, number}', { par })}
        </Button>
      )}
    </div>
  );
}

function Proof({ editor }: PanelProps): VNode {
  const { prover, doc, camera } = editor;
  const [work, solution] = [prover.work.value, prover.solutionOf(doc.hole)];
  if (work) {
    return (
      <div class="card ed-proof">
        <p>
          <b>{i18n._(STAGES[work.progress.stage])}</b>
          <ProgressBar label={i18n._('Proving')} share={work.progress.share} />
        </p>
        <ToolButton icon={X} label={i18n._('Cancel')} onClick={() => prover.cancel()} />
      </div>
    );
  }
  if (solution?.solved) return <Proved editor={editor} solution={solution} />;
  if (!solution) {
    return (
      <Button onClick={() => editor.prove()}>
        <Sparkles size={20} /> {i18n._('Prove')}
      </Button>
    );
  }
  return (
    <button type="button" class="card ed-proof" onClick={() => camera.goTo(solution.nearest!.position)}>
      <CircleX class="ed-bad" size={30} />
      <p>
        <b>{i18n._('No way found')}</b>
        <small>{i18n._('The line shows how far the ball got')}</small>
      </p>
    </button>
  );
}

function isTeeOnSlope(issue: HoleIssue): boolean {
  return issue.code === 'invalid' && issue.fault.code === 'tee-on-slope';
}

/** The hole's issues, and its proof once it can be played. */
export function HoleStatus({ editor }: PanelProps): VNode {
  const { issues, id, load, hole } = editor.doc;
  // The first shape drawn brings its own tee and cup.
  const isBlank = editor.tools.brush.value.type === 'draw' && hole.tiles.length === 0 && isGridOnly(hole);
  return (
    <section class="ed-status" aria-label={i18n._('Problems and proof')}>
      {issues.every(isWarning) && <Proof editor={editor} />}
      {issues.some(isTeeOnSlope) && (
        <Button onClick={() => editor.tools.apply(moveTeeToLevel(hole))}>
          <Move size={20} /> {i18n._('Move the tee')}
        </Button>
      )}
      {load >= METER_FROM && <LoadMeter load={load} />}
      {!editor.library.isKept(id) && (
        <IssueButton onClick={() => editor.showDialog('share')}>
          {i18n._('Not saved here: save it as a file')}
        </IssueButton>
      )}
      <div class="ed-issues">
        {(isBlank ? [] : issues).map((issue, index) => (
          <IssueButton key={index} warning={isWarning(issue)} onClick={() => editor.showIssue(issue)}>
            {describeIssue(issue)}
          </IssueButton>
        ))}
      </div>
    </section>
  );
}
