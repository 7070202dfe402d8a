// The ways into a room, and what is said when one is barred.
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { findServer } from '#protocol/config.ts';
import { CODE_LENGTH } from '#protocol/room.ts';
import { Button } from '#ui/button.tsx';
import { Dialog, showDialog } from '#ui/dialog.tsx';
import { type RoomObstacle, refusalText } from './refusals.ts';
import { findRoomCode, NEW_ROOM, roomAddress } from './room-address.ts';
import { keepSeatSecret } from './seats.ts';
import './entrance.css';

interface CodeDialogProps {
  readonly services: Services;
  /** A code that no room had. */
  readonly wrong?: string;
  onClose(): void;
  readonly onBack?: null;
}

export function CodeDialog({ services, wrong, ...closing }: CodeDialogProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [malformed, setMalformed] = useState(false);
  const problem = malformed
    ? i18n._('A code is {n, number} letters, with no vowels or digits.', { n: CODE_LENGTH })
    : wrong && refusalText('unknown-code');
  const join = (): void => {
    const code = findRoomCode(field.current!.value);
    if (code) services.go(roomAddress(code));
    else setMalformed(true);
  };
  useEffect(() => {
    field.current!.focus();
    field.current!.select();
  }, []);
  return (
    <Dialog title={i18n._('Join a room')} width={400} {...closing}>
      <input
        ref={field}
        class="text-field room-code-field"
        aria-label={i18n._('Room code')}
        defaultValue={wrong?.slice(0, 20)}
        translate={false}
        autoCapitalize="characters"
        autoComplete="off"
        autoCorrect="off"
        spellcheck={false}
        enterKeyHint="go"
        onKeyDown={({ key }) => key === 'Enter' && join()}
      />
      <p class={problem ? 'room-words problem' : 'room-words'} role="alert">
        {problem || i18n._('Type the code that your friend’s lobby shows.')}
      </p>
      <Button primary onClick={join}>
        {i18n._('Join')}
      </Button>
      <Button onClick={closing.onClose}>{i18n._('Cancel')}</Button>
    </Dialog>
  );
}

/** The service worker may hold the old version, so it goes first. The new page installs it again. */
async function reloadAfresh(): Promise<void> {
  await navigator.serviceWorker?.getRegistration().then(
    (worker) => worker?.unregister(),
    () => {},
  );
  location.reload();
}

const MAY_PASS: readonly RoomObstacle[] = ['unreachable', 'full', 'locked', 'too-many', 'busy'];

interface RefusalDialogProps {
  readonly services: Services;
  readonly obstacle: RoomObstacle;
  /** As the address has it. */
  readonly code: string;
}

/** Stands in place of a room that cannot be entered. */
export function RefusalDialog({ services, obstacle, code }: RefusalDialogProps): VNode {
  const toTitle = (): void => services.go('#/');
  const retry = (): void => services.go(location.hash);
  const joinAnew = (): void => {
    keepSeatSecret(code.toUpperCase(), undefined);
    retry();
  };
  if (obstacle === 'unknown-code')
    return <CodeDialog services={services} wrong={code} onClose={toTitle} onBack={null} />;
  return (
    <Dialog title={i18n._('Play with friends')} width={420} onClose={toTitle} onBack={null}>
      <p class="room-words" role="alert">
        {refusalText(obstacle)}
      </p>
      {MAY_PASS.includes(obstacle) && (
        <Button primary onClick={retry}>
          {i18n._('Try again')}
        </Button>
      )}
      {obstacle === 'version' && (
        <Button primary onClick={reloadAfresh}>
          {i18n._('Reload')}
        </Button>
      )}
      {obstacle === 'replaced' && (
        <>
          <Button primary onClick={retry}>
            {i18n._('Play here instead')}
          </Button>
          <Button onClick={joinAnew}>{i18n._('Join as another player')}</Button>
        </>
      )}
      <Button onClick={toTitle}>{i18n._('Go to the title')}</Button>
    </Dialog>
  );
}

/** The title's buttons: makes a room or asks for a code, or else says why there are no rooms. */
export async function playWithFriends(services: Services, wish: 'make' | 'join'): Promise<void> {
  const { hash } = location;
  const { missing } = await findServer(document.baseURI);
  if (location.hash !== hash) return;
  if (missing) {
    showDialog((close) => (
      <Dialog title={i18n._('Play with friends')} width={420} onClose={close}>
        <p class="room-words">{refusalText(missing)}</p>
        <Button primary onClick={close}>
          {i18n._('Close')}
        </Button>
      </Dialog>
    ));
  } else if (wish === 'make') services.go(roomAddress(NEW_ROOM));
  else showDialog((close) => <CodeDialog services={services} onClose={close} />);
}
