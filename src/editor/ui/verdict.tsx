import { BadgeCheck, CircleAlert, CircleX, Sparkles, TriangleAlert, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { LIMITS } from '#sim/golf/course/course.ts';
import type { Progress, Solution } from '#sim/golf/solver/solve.ts';
import { Button } from '#ui/button.tsx';
import { Knob, type PanelProps } from './parts.tsx';

const STAGES: Readonly<Record<Progress['stage'], string>> = {
  way: 'Finding a way…',
  shorter: 'Looking for an ace…',
  ace: 'Looking for an ace…',
  par: 'Working out par…',
};

function Proved({ editor: { desk }, solution }: PanelProps & { readonly solution: Solution }): VNode {
  const { strokes, suggestedPar = strokes } = solution;
  const par = Math.min(suggestedPar, LIMITS.par);
  return (
    <div class="card ed-proof" role="status">
      <BadgeCheck class="ed-good" size={30} />
      <p>
        <b>Proved</b>
        <small>{strokes === 1 ? 'An ace is possible' : `In ${strokes} strokes. No ace found`}</small>
      </p>
      {par === desk.hole.par ? (
        <b class="ed-fits">Par {par} fits</b>
      ) : (
        <Button onClick={() => desk.setHole({ ...desk.hole, par })}>Set par {par}</Button>
      )}
    </div>
  );
}

function Proof({ editor }: PanelProps): VNode {
  const { prover, desk, camera } = editor;
  const [work, solution] = [prover.work.value, prover.solutionOf(desk.hole)];
  if (work) {
    return (
      <div class="card ed-proof">
        <p>
          <b>{STAGES[work.progress.stage]}</b>
          <progress aria-label="Proving" value={work.progress.share} />
        </p>
        <Knob icon={X} label="Cancel" onClick={() => prover.cancel()} />
      </div>
    );
  }
  if (solution?.solved) return <Proved editor={editor} solution={solution} />;
  if (!solution) {
    return (
      <Button onClick={() => editor.prove()}>
        <Sparkles size={20} /> Prove
      </Button>
    );
  }
  return (
    <button type="button" class="card ed-proof" onClick={() => camera.goTo(solution.nearest!.position)}>
      <CircleX class="ed-bad" size={30} />
      <p>
        <b>No way found</b>
        <small>The line shows how far the ball got</small>
      </p>
    </button>
  );
}

/** Where the hole stands: its problems while it has any, and then its proof. */
export function Verdict({ editor }: PanelProps): VNode {
  const { snags, id } = editor.desk;
  return (
    <section class="ed-verdict" aria-label="Problems and proof">
      {snags.every(({ mild }) => mild) && <Proof editor={editor} />}
      {!editor.library.isKept(id) && (
        <button type="button" class="ed-snag" onClick={() => editor.share()}>
          <CircleAlert class="ed-bad" size={20} /> Not saved here: share it to keep it
        </button>
      )}
      <div class="ed-snags">
        {snags.map((snag, index) => (
          <button key={index} type="button" class="ed-snag" onClick={() => editor.visit(snag)}>
            {snag.mild ? (
              <TriangleAlert class="ed-mild" size={20} />
            ) : (
              <CircleAlert class="ed-bad" size={20} />
            )}
            {snag.message}
          </button>
        ))}
      </div>
    </section>
  );
}
