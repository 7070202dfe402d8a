import { explainFileError } from '#i18n/file-errors.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { FileError } from '#sim/files/problems.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { findProblems } from '#sim/golf/edit/issues.ts';
import { Button } from '#ui/button.tsx';
import { Dialog, showDialog } from '#ui/dialog.tsx';
import { ProblemList } from '#ui/import-dialog.tsx';
import { CourseLibrary, editorAddress } from './library.ts';

/** For an unfinished course that was opened to be played. It joins the library only if the player says so. */
export function offerDraft({ saves, go }: Services, draft: Course, refusal: FileError): void {
  showDialog((close) => {
    const edit = (): void => {
      close();
      go(editorAddress(new CourseLibrary(saves).add(draft), findProblems(draft)[0]?.hole));
    };
    return (
      <Dialog title={i18n._('An unfinished course')} width={480} onClose={close}>
        <ProblemList heading={i18n._('It cannot be played yet')} text={explainFileError(refusal)} />
        <Button primary onClick={edit}>
          {i18n._('Open it in the editor')}
        </Button>
        <Button onClick={close}>{i18n._('Close')}</Button>
      </Dialog>
    );
  });
}
