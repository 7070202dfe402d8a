import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { receive } from '#sharing/receive.ts';
import { watchReplay } from '#sharing/watch.ts';
import { attempt } from '#sim/files/attempt.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { unfinishedDraft } from '#sim/golf/edit/drafts.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { closeShownDialogs, showDialog } from '#ui/dialog.tsx';
import type { Incoming } from '#ui/drop-and-paste.ts';
import { ImportDialog } from '#ui/import-dialog.tsx';

function openCourse(services: Services, data: unknown): void {
  const { value: course, error } = attempt(() => checkCourse(data));
  const draft = error && unfinishedDraft(data);
  if (course) services.go(courseAddress(course));
  else if (draft)
    import('#editor/draft-offer.tsx').then(({ offerDraft }) => offerDraft(services, draft, error));
  else throw error;
}

/** Opens a course, a challenge or a replay. If it is none, the present screen stays, and this gives the reason. */
export function openIncoming(services: Services, incoming: Incoming): Promise<string | undefined> {
  return receive(incoming, (item) => {
    if (item.type === 'course') openCourse(services, item.data);
    else if (item.claim.path) watchReplay(services, item.claim);
    else services.go(challengeAddress(item.claim));
  });
}

/** Asks for a file or a link, over whatever screen is open, and in place of any earlier such dialog. */
export function showOpenDialog(services: Services, problem?: string): void {
  closeShownDialogs();
  showDialog((close) => {
    const onIncoming = async (incoming: Incoming): Promise<string | undefined> => {
      const fault = await openIncoming(services, incoming);
      if (!fault) close();
      return fault;
    };
    return (
      <ImportDialog
        title={i18n._('Open a file or link')}
        prompt={i18n._('Drop a course or a replay here')}
        {...{ problem, onIncoming }}
        onClose={close}
      />
    );
  });
}
