import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { receive } from '#sharing/receive.ts';
import { watchReplay } from '#sharing/watch.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import type { Arrival } from '#ui/arrivals.ts';
import { closeShownDialogs, showDialog } from '#ui/dialog.tsx';
import { ImportDialog } from '#ui/import-dialog.tsx';

/** Opens a course, a challenge or a replay. If it is none, the present screen stays, and this gives the reason. */
export function openArrival(services: Services, arrival: Arrival): Promise<string | undefined> {
  return receive(arrival, (parcel) => {
    if (parcel.type === 'course') services.go(courseAddress(checkCourse(parcel.data)));
    else if (parcel.claim.path) watchReplay(services, parcel.claim);
    else services.go(challengeAddress(parcel.claim));
  });
}

/** Asks for a file or a link, over whatever screen is open, and in place of any earlier such dialog. */
export function showOpenDialog(services: Services, problem?: string): void {
  closeShownDialogs();
  showDialog((close) => {
    const onArrival = async (arrival: Arrival): Promise<string | undefined> => {
      const fault = await openArrival(services, arrival);
      if (!fault) close();
      return fault;
    };
    return (
      <ImportDialog
        title={i18n._('Open a file or link')}
        prompt={i18n._('Drop a course or a replay here')}
        {...{ problem, onArrival }}
        onClose={close}
      />
    );
  });
}
