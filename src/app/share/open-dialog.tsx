import { render } from 'preact';
import { receive } from '../../games/share/receive.ts';
import { watchReplay } from '../../games/share/watch.ts';
import type { Services } from '../../platform/screen.ts';
import { courseAddress } from '../../sim/files/course-link.ts';
import { checkCourse } from '../../sim/golf/course/read.ts';
import { challengeAddress } from '../../sim/replay/challenge-link.ts';
import type { Arrival } from '../../ui/arrivals.ts';
import { focusFirst } from '../../ui/focus.ts';
import { ImportDialog } from '../../ui/import-dialog.tsx';

/** Opens a course, a challenge or a replay. If it is none, the present screen stays, and this gives the reason. */
export function openArrival(services: Services, arrival: Arrival): Promise<string | undefined> {
  return receive(arrival, (parcel) => {
    if (parcel.type === 'course') services.go(courseAddress(checkCourse(parcel.data)));
    else if (parcel.claim.path) watchReplay(services, parcel.claim);
    else services.go(challengeAddress(parcel.claim));
  });
}

/** Asks for a file or a link, over whatever screen is open. It goes when the address changes. */
export function showOpenDialog(services: Services, problem?: string): void {
  const host = Object.assign(document.createElement('div'), { className: 'layer' });
  const closed = new AbortController();
  const close = (): void => {
    closed.abort();
    render(null, host);
    host.remove();
  };
  const onArrival = async (arrival: Arrival): Promise<string | undefined> => {
    const fault = await openArrival(services, arrival);
    if (!fault) close();
    return fault;
  };
  window.addEventListener('hashchange', close, closed);
  // The title or the pause menu may appear beneath it, and each takes the focus as it does.
  document.addEventListener(
    'focusin',
    ({ target }) => host.contains(target as Node) || focusFirst(host),
    closed,
  );
  host.addEventListener('keydown', (event) => event.stopPropagation());
  document.getElementById('overlay')!.append(host);
  render(
    <ImportDialog
      title="Open a file or link"
      what="a course or a replay"
      {...{ problem, onArrival }}
      onClose={close}
    />,
    host,
  );
}
