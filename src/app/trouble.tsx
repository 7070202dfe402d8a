import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Input } from '#platform/input/input.ts';
import { NoGraphicsError } from '#platform/render/renderer.ts';
import { Button } from '#ui/button.tsx';
import { Dialog, showDialog } from '#ui/dialog.tsx';
import { PadMenus } from './pad-menus.ts';

interface Trouble {
  readonly title: string;
  readonly words: string;
  readonly details?: string;
}

/** As Chromium, Firefox, Safari and Vite word a file that did not arrive. */
const FAILED_DOWNLOAD = /dynamically imported module|importing a module script|unable to preload/i;

const NO_DOWNLOAD: Trouble = {
  title: 'A download failed',
  words: 'Part of the game did not arrive. Check your connection.',
};

export function isFailedDownload(error: unknown): boolean {
  return FAILED_DOWNLOAD.test(String(error));
}

function explain(error: unknown): Trouble {
  if (error instanceof NoGraphicsError) {
    const advice =
      'Turn on hardware acceleration in its settings, or try a current Chrome, Edge, Firefox or Safari.';
    return {
      title: 'Birdie cannot draw here',
      words: `It needs WebGPU or WebGL2, and this browser offers neither. ${advice}`,
    };
  }
  if (isFailedDownload(error)) return NO_DOWNLOAD;
  const details = [error, error instanceof Error && error.stack, location.href, navigator.userAgent]
    .filter(Boolean)
    .join('\n');
  return {
    title: 'Something went wrong',
    words: 'Birdie had to stop. What you have saved is safe.',
    details,
  };
}

function reloadAtTitle(): void {
  history.replaceState(null, '', '#/');
  location.reload();
}

/** A browser remembers a failed module, so only a reload fetches it again. Offline, that would lose the page. */
function RetryButton({ words, primary }: { readonly words: string; readonly primary?: boolean }): VNode {
  const [offline, setOffline] = useState(false);
  const retry = (): Promise<void> =>
    fetch(location.href, { cache: 'no-store', mode: 'no-cors' }).then(
      () => location.reload(),
      () => setOffline(true),
    );
  return (
    <>
      {offline && <p role="alert">There is still no connection.</p>}
      <Button primary={primary} onClick={retry}>
        {words}
      </Button>
    </>
  );
}

function CopyButton({ details }: { readonly details: string }): VNode {
  const [words, setWords] = useState('Copy details');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(details);
      setWords('Copied');
    } catch {
      setWords('Not allowed: select them above');
    }
  };
  return (
    <Button onClick={copy}>
      <span aria-live="polite">{words}</span>
    </Button>
  );
}

let padListens = false;

/** The game's frames have stopped, and with them all reading of the gamepad. */
function listenToPad(): void {
  if (padListens) return;
  padListens = true;
  const input = new Input(document.createElement('div'));
  const menus = new PadMenus({ input, notify() {}, resume() {} });
  // A button that is still down from play is no answer.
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
export function showTrouble(error: unknown): void {
  const { title, words, details } = explain(error);
  document.getElementById('curtain')!.classList.remove('drawn');
  document.exitPointerLock?.();
  for (const layer of document.querySelectorAll('.topmost')) layer.remove();
  listenToPad();
  render(
    <Dialog title={title} width={480}>
      <p>{words}</p>
      {details && <pre class="trouble-details">{details}</pre>}
      <RetryButton primary words="Try again" />
      {details && <CopyButton details={details} />}
      {details && <Button onClick={reloadAtTitle}>Go to the title</Button>}
    </Dialog>,
    document.getElementById('overlay')!,
  );
}

/** For a menu that did not arrive. The game itself is whole, and can go on. */
export function showMissingPart(): void {
  showDialog((close) => (
    <Dialog title={NO_DOWNLOAD.title} width={480} onClose={close}>
      <p>{NO_DOWNLOAD.words} You can play on without it.</p>
      <Button primary onClick={close}>
        Play on
      </Button>
      <RetryButton words="Reload and try again" />
    </Dialog>
  ));
}
