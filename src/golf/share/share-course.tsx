import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n } from '#i18n/i18n.ts';
import { download } from '#platform/storage/download.ts';
import { attempt } from '#sim/files/attempt.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { writeCourse } from '#sim/files/course-text.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { Button } from '#ui/button.tsx';
import { Choice } from '#ui/fields.tsx';
import { ProblemList } from '#ui/import-dialog.tsx';
import { ShareDialog } from '#ui/share-dialog.tsx';
import { describeHoles } from './summary.ts';

interface ShareCourseProps {
  /** An unfinished course is not sent, because nobody could open it. */
  readonly course: Course;
  /** The index of a hole that may be sent alone. */
  readonly hole?: number;
  onClose(): void;
}

export function ShareCourse({ course, hole, onClose }: ShareCourseProps): VNode {
  const [part, setPart] = useState<'course' | 'hole'>('course');
  const single = course.holes.length > 1 && hole !== undefined ? course.holes[hole] : undefined;
  const { chosen, checked, link } = useMemo(() => {
    const chosen = single && part === 'hole' ? { ...course, holes: [single] } : course;
    const checked = attempt(() => checkCourse(chosen));
    return { chosen, checked, link: checked.value && attempt(() => courseAddress(checked.value)) };
  }, [course, single, part]);
  const save = (): void => download(`${chosen.name.trim() || 'course'}.json`, writeCourse(checked.value!));
  return (
    <ShareDialog
      title={i18n._('Share this course')}
      address={link?.value}
      others={
        <Button disabled={!checked.value} onClick={save}>
          <Download size={20} /> {i18n._('Save as a file')}
        </Button>
      }
      onClose={onClose}
    >
      <p class="share-about">
        <bdi translate={false}>{chosen.name}</bdi> {describeHoles(chosen.holes)}
      </p>
      {single && (
        <Choice<'course' | 'hole'>
          label={i18n._('Send')}
          value={part}
          options={{ course: i18n._('Every hole'), hole: i18n._('This hole') }}
          onChange={setPart}
        />
      )}
      {checked.error && (
        <ProblemList heading={i18n._('It cannot be played yet')} text={explainFileError(checked.error)} />
      )}
      {link?.error && <ProblemList heading={i18n._('No link')} text={explainFileError(link.error)} />}
    </ShareDialog>
  );
}
