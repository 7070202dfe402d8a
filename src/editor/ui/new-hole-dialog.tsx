import { Dices, PenTool } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import { toolBrush } from '#editor/tools/brush.ts';
import { useBuiltInCourse } from '#golf/menus/use-course.ts';
import { builtInCourseName, generatedHoleName, holeName, numberedHoleName } from '#golf/text/names.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { holeId, withHoleId } from '#sim/golf/course/hole-id.ts';
import { sameTuning, withTuning } from '#sim/golf/course/hole-tuning.ts';
import { generateHoleWithIdea } from '#sim/golf/daily/shaped/generate.ts';
import { freshName, plainHole } from '#sim/golf/edit/drafts.ts';
import { Dialog } from '#ui/dialog.tsx';
import { Tabs } from '#ui/fields.tsx';
import { HoleButton, type PanelProps } from './parts.tsx';

const SURPRISES = 3;

function randomSeeds(): number[] {
  return [...crypto.getRandomValues(new Uint32Array(SURPRISES))];
}

/** A new hole starts plain, blank, generated, or as a copy of any built-in one. */
export function NewHoleDialog({ editor }: PanelProps): VNode {
  const { doc } = editor;
  const { course } = doc;
  const [seeds, setSeeds] = useState(randomSeeds);
  const [sourceId, setSourceId] = useState<string>(COURSE_SUMMARIES[0]!.id);
  const source = useBuiltInCourse(sourceId);
  const plain = useMemo(() => plainHole(freshName(numberedHoleName, course.holes)), []);
  const surprises = useMemo(() => seeds.map((seed) => generateHoleWithIdea(seed, course.world)), [seeds]);
  // A course that is all on the Moon stays there.
  const { tuning = {} } = doc.hole;
  const physics = course.holes.every((hole) => sameTuning(hole.tuning, tuning)) ? tuning : {};
  const button = (hole: Hole, name: string, world = course.world, label = name): VNode => {
    const add = (): void => {
      // The id is taken before the name is translated, so that a copy has its original's scenery.
      doc.insertHole(withTuning({ ...withHoleId(hole, holeId(hole)), name }, physics));
      editor.showDialog(undefined);
    };
    return (
      <HoleButton hole={hole} world={world} onClick={add}>
        <bdi>{label}</bdi>
      </HoleButton>
    );
  };
  const addBlank = (): void => {
    doc.insertHole(withTuning({ ...plain, tiles: [] }, physics));
    editor.tools.setBrush(toolBrush('draw'));
    editor.showDialog(undefined);
  };
  return (
    <Dialog sheet title={i18n._('Add a hole')} width={900} onClose={() => editor.showDialog('course')}>
      <div class="ed-holes">
        {button(plain, plain.name, course.world, i18n._('Plain lane'))}
        <button type="button" class="ed-hole ed-add" onClick={addBlank}>
          <PenTool size={32} /> {i18n._('Draw your own')}
        </button>
        {surprises.map((generated) => button(generated.hole, generatedHoleName(generated)))}
        <button type="button" class="ed-hole ed-add" onClick={() => setSeeds(randomSeeds())}>
          <Dices size={32} /> {i18n._({ id: 'Other surprises', comment: 'Generate other random holes.' })}
        </button>
      </div>
      <Tabs
        class="ed-wraps"
        label={i18n._('Built-in course')}
        value={sourceId}
        tabs={COURSE_SUMMARIES.map(({ id }) => ({ value: id, label: builtInCourseName(id) }))}
        onChange={setSourceId}
      />
      <div class="ed-holes">{source?.holes.map((hole) => button(hole, holeName(hole), source.world))}</div>
    </Dialog>
  );
}
