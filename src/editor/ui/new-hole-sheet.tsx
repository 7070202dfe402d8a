import { Dices } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { COURSES } from '#content/courses.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { generateHole } from '#sim/golf/daily/generate.ts';
import { freshName, plainHole } from '#sim/golf/edit/drafts.ts';
import { HoleCard, type PanelProps } from './parts.tsx';
import { Sheet } from './sheet.tsx';

const SURPRISES = 3;

function rollDice(): number[] {
  return [...crypto.getRandomValues(new Uint32Array(SURPRISES))];
}

/** A new hole starts plain, generated, or as a copy of any built-in one. */
export function NewHoleSheet({ editor }: PanelProps): VNode {
  const { desk } = editor;
  const { course } = desk;
  const [seeds, setSeeds] = useState(rollDice);
  const [source, setSource] = useState(COURSES[0]!.course);
  const plain = useMemo(() => plainHole(freshName('Hole', course.holes)), []);
  const surprises = useMemo(() => seeds.map((seed) => generateHole(seed, course.world)), [seeds]);
  const card = (hole: Hole, label: string, world = course.world): VNode => {
    const add = (): void => {
      desk.setCourse({ ...course, holes: [...course.holes, hole] }, course.holes.length);
      editor.show(undefined);
    };
    return (
      <HoleCard hole={hole} world={world} onClick={add}>
        <bdi>{label}</bdi>
      </HoleCard>
    );
  };
  return (
    <Sheet title="Add a hole" width={900} onClose={() => editor.show('course')}>
      <div class="ed-holes">
        {card(plain, 'Plain lane')}
        {surprises.map((hole) => card(hole, hole.name))}
        <button type="button" class="ed-hole ed-add" onClick={() => setSeeds(rollDice())}>
          <Dices size={32} /> Other surprises
        </button>
      </div>
      <fieldset class="choices ed-wraps" aria-label="Built-in course">
        {COURSES.map((entry) => (
          <button
            key={entry.id}
            type="button"
            aria-pressed={entry.course === source}
            onClick={() => setSource(entry.course)}
          >
            {entry.course.name}
          </button>
        ))}
      </fieldset>
      <div class="ed-holes">{source.holes.map((hole) => card(hole, hole.name, source.world))}</div>
    </Sheet>
  );
}
