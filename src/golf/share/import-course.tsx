import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { receive } from '#sharing/receive.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { courseDataIn } from '#sim/replay/shared-item.ts';
import { ImportDialog } from '#ui/import-dialog.tsx';

interface ImportCourseProps {
  /** Gets a checked course. The dialog stays until its owner takes it away. */
  onCourse(course: Course): void;
  onClose(): void;
}

/** Takes a course's file or link, or the holes of a round's replay or challenge. */
export function ImportCourse({ onCourse, onClose }: ImportCourseProps): VNode {
  return (
    <ImportDialog
      title={i18n._('Import a course')}
      prompt={i18n._('Drop a course file here')}
      onIncoming={(incoming) => receive(incoming, (item) => onCourse(checkCourse(courseDataIn(item))))}
      onClose={onClose}
    />
  );
}
