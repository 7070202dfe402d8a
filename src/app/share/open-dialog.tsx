import type { Services } from '#platform/screen.ts';
import { receive } from '#sharing/receive.ts';
import { watchReplay } from '#sharing/watch.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import type { Arrival } from '#ui/arrivals.ts';
import { ImportDialog } from '#ui/import-dialog.tsx';
import { openLayer } from '#ui/layer.ts';

/** Opens a course, a challenge or a replay. If it is none, the present screen stays, and this gives the reason. */
export function openArrival(services: Services, arrival: Arrival): Promise<string | undefined> {
  return receive(arrival, (parcel) => {
    if (parcel.type === 'course') services.go(courseAddress(checkCourse(parcel.data)));
    else if (parcel.claim.path) watchReplay(services, parcel.claim);
    else services.go(challengeAddress(parcel.claim));
  });
}

let closeEarlier: (() => void) | undefined;

/** Asks for a file or a link, over whatever screen is open, and in place of an earlier asking. */
export function showOpenDialog(services: Services, problem?: string): void {
  closeEarlier?.();
  openLayer((close) => {
    closeEarlier = close;
    const onArrival = async (arrival: Arrival): Promise<string | undefined> => {
      const fault = await openArrival(services, arrival);
      if (!fault) close();
      return fault;
    };
    return (
      <ImportDialog
        title="Open a file or link"
        what="a course or a replay"
        {...{ problem, onArrival }}
        onClose={close}
      />
    );
  });
}
