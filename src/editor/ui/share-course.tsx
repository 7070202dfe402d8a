import { Box, Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { describeHoleProblem } from '#editor/messages.ts';
import { describeHoles } from '#golf/share/summary.ts';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n } from '#i18n/i18n.ts';
import { download } from '#platform/storage/download.ts';
import { evictionWarning } from '#platform/storage/persistence.ts';
import { attempt } from '#sim/files/attempt.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { writeCourse } from '#sim/files/course-text.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { findProblems } from '#sim/golf/edit/issues.ts';
import { Button } from '#ui/button.tsx';
import { Choice } from '#ui/fields.tsx';
import { ProblemList } from '#ui/import-dialog.tsx';
import { ShareDialog } from '#ui/share-dialog.tsx';
import { IssueButton, type PanelProps } from './parts.tsx';

/** An unfinished course gets no link, because nobody could play it, but it can always be saved as a file. */
export function ShareCourse({ editor }: PanelProps): VNode {
  const { course, hole, index } = editor.doc;
  const [part, setPart] = useState<'course' | 'hole'>('course');
  const [exporting, setExporting] = useState(false);
  const { chosen, problems, link } = useMemo(() => {
    const chosen = part === 'hole' ? { ...course, holes: [hole] } : course;
    const problems = findProblems(course).filter((problem) => part === 'course' || problem.hole === index);
    const link = problems.length > 0 ? undefined : attempt(() => courseAddress(checkCourse(chosen)));
    return { chosen, problems, link };
  }, [course, index, part]);
  const eviction = evictionWarning();
  const save = (): void =>
    download(
      `${chosen.name.trim() || 'course'}.json`,
      writeCourse(attempt(() => checkCourse(chosen)).value ?? chosen),
    );
  const exportHole = async (): Promise<void> => {
    if (exporting) return;
    const { notify } = editor.services;
    const problem = problems.find((candidate) => candidate.hole === index);
    if (problem) return notify(() => describeHoleProblem(problem));
    const { value: checked, error } = attempt(() => checkCourse({ ...course, holes: [hole] }));
    if (error) return notify(() => explainFileError(error));
    setExporting(true);
    try {
      const { holeToGlb } = await import('#golf/export/glb.ts');
      const bytes = await holeToGlb(checked.holes[0]!, course.world);
      const name = `${course.name.trim() || 'course'}-${index + 1}.glb`;
      download(name, new Blob([bytes], { type: 'model/gltf-binary' }));
    } finally {
      setExporting(false);
    }
  };
  return (
    <ShareDialog
      title={i18n._('Share this course')}
      address={link?.value}
      others={
        <>
          <Button onClick={save}>
            <Download size={20} /> {i18n._('Save as a file')}
          </Button>
          <Button onClick={exportHole}>
            <Box size={20} /> {exporting ? i18n._('Saving…') : i18n._('Hole as glTF')}
          </Button>
        </>
      }
      onClose={() => editor.showDialog(undefined)}
    >
      <p class="share-about">
        <bdi translate={false}>{chosen.name}</bdi> {describeHoles(chosen.holes)}
      </p>
      {course.holes.length > 1 && (
        <Choice<'course' | 'hole'>
          label={i18n._({ id: 'Send', comment: 'A verb.' })}
          value={part}
          options={{ course: i18n._('Every hole'), hole: i18n._('This hole') }}
          onChange={setPart}
        />
      )}
      {problems.length > 0 && (
        <>
          <p>{i18n._('A link needs these mended first. A file keeps the course as it is.')}</p>
          <div class="ed-share-problems">
            {problems.map((problem) => (
              <IssueButton key={problem.hole} onClick={() => editor.showProblem(problem)}>
                {describeHoleProblem(problem)}
              </IssueButton>
            ))}
          </div>
        </>
      )}
      {eviction && <p class="note">{eviction}</p>}
      {link?.error && <ProblemList heading={i18n._('No link')} text={explainFileError(link.error)} />}
    </ShareDialog>
  );
}
