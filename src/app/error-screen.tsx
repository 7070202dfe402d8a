// The error screens: for a crash, for a browser that cannot draw, and for a download that failed.

import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { Input } from '#platform/input/input.ts';
import { NoGraphicsError } from '#platform/render/renderer.ts';
import { Button } from '#ui/button.tsx';
import { CopyButton } from '#ui/copy-button.tsx';
import { closeShownDialogs, Dialog, showDialog } from '#ui/dialog.tsx';
import { PadMenus } from './pad-menus.ts';

interface Explanation {
  readonly title: string;
  readonly message: string;
  readonly details?: string;
}

/** How Chromium, Firefox, Safari and Vite report a file that did not arrive. They give no error code. */
const FAILED_DOWNLOAD =
  /dynamically imported module|importing a module script|unable to preload|failed to fetch|network ?error|load failed|compilation aborted/i;

export function isFailedDownload(error: unknown): boolean {
  return FAILED_DOWNLOAD.test(String(error));
}

function explain(error: unknown): Explanation {
  if (error instanceof NoGraphicsError) {
    return {
      title: i18n._('Birdie cannot draw here'),
      message: i18n._(
        'It needs WebGPU or WebGL2, and this browser offers neither. Turn on hardware acceleration in its settings, or try a current Chrome, Edge, Firefox or Safari.',
      ),
    };
  }
  if (isFailedDownload(error)) {
    return {
      title: i18n._('A download failed'),
      message: i18n._('Part of the game did not arrive. Check your connection.'),
    };
  }
  const details = [error, error instanceof Error && error.stack, location.href, navigator.userAgent]
    .filter(Boolean)
    .join('\n');
  return {
    title: i18n._('Something went wrong'),
    message: i18n._('Birdie had to stop. What you have saved is safe.'),
    details,
  };
}

function reloadAtTitle(): void {
  history.replaceState(null, '', '#/');
  location.reload();
}

/** A browser remembers a failed module, so only a reload fetches it again. Offline, that would lose the page. */
function RetryButton({ label, primary }: { readonly label: string; readonly primary?: boolean }): VNode {
  const [offline, setOffline] = useState(false);
  const retry = (): Promise<void> =>
    fetch(location.href, { cache: 'no-store', mode: 'no-cors' }).then(
      () => location.reload(),
      () => setOffline(true),
    );
  return (
    <>
      {offline && <p role="alert">{i18n._('There is still no connection.')}</p>}
      <Button primary={primary} onClick={retry}>
        {label}
      </Button>
    </>
  );
}

let padListens = false;

/** Polls the gamepad, since the game's own frames have stopped. */
function listenToPad(): void {
  if (padListens) return;
  padListens = true;
  const input = new Input(document.createElement('div'));
  const menus = new PadMenus({ input, notify() {}, resume() {} });
  // A button that is still held from play must not press anything.
  input.beginFrame(performance.now());
  input.clear();
  const poll = (now: number): void => {
    input.beginFrame(now);
    menus.update((now - input.frameStart) / 1000);
    input.endFrame();
    requestAnimationFrame(poll);
  };
  requestAnimationFrame(poll);
}

/** Takes the whole page when play cannot go on, so that nobody is left looking at a frozen picture. */
export function showErrorScreen(error: unknown): void {
  document.getElementById('loading')!.classList.remove('shown');
  document.exitPointerLock?.();
  closeShownDialogs();
  render(null, document.getElementById('overlay')!);
  listenToPad();
  showDialog(() => {
    const { title, message, details } = explain(error);
    return (
      <Dialog title={title} width={480}>
        <p>{message}</p>
        {details && (
          <pre class="report" translate={false}>
            {details}
          </pre>
        )}
        <RetryButton primary label={i18n._('Try again')} />
        {details && <CopyButton text={details} label={i18n._('Copy details')} />}
        {details && <Button onClick={reloadAtTitle}>{i18n._('Go to the title')}</Button>}
      </Dialog>
    );
  });
}

/** For a menu that did not arrive. The game itself is whole, and can go on. */
export function showMissingPart(): void {
  showDialog((close) => (
    <Dialog title={i18n._('A download failed')} width={480} onClose={close}>
      <p>{i18n._('Part of the game did not arrive. Check your connection. You can play on without it.')}</p>
      <Button primary onClick={close}>
        {i18n._('Play on')}
      </Button>
      <RetryButton label={i18n._('Reload and try again')} />
    </Dialog>
  ));
}
