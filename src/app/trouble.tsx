import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Input } from '../platform/input/input.ts';
import { NoGraphicsError } from '../platform/render/renderer.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Curtain } from './curtain.ts';
import { PadMenus } from './pad-menus.ts';

interface Trouble {
  readonly title: string;
  readonly words: string;
  readonly details?: string;
}

/** As Chromium, Firefox, Safari and Vite word a file that did not arrive. */
const FAILED_DOWNLOAD = /dynamically imported module|importing a module script|unable to preload/i;

function explain(error: unknown): Trouble {
  if (error instanceof NoGraphicsError) {
    const advice =
      'Turn on hardware acceleration in its settings, or try a current Chrome, Edge, Firefox or Safari.';
    return {
      title: 'Birdie cannot draw here',
      words: `It needs WebGPU or WebGL2, and this browser offers neither. ${advice}`,
    };
  }
  if (FAILED_DOWNLOAD.test(String(error))) {
    return { title: 'A download failed', words: 'Part of the game did not arrive. Check your connection.' };
  }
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
  new Curtain().lift();
  document.exitPointerLock?.();
  for (const layer of document.querySelectorAll('.topmost')) layer.remove();
  listenToPad();
  render(
    <Dialog title={title} width={480}>
      <p>{words}</p>
      {details && <pre class="trouble-details">{details}</pre>}
      <Button primary onClick={() => location.reload()}>
        Try again
      </Button>
      {details && <CopyButton details={details} />}
      {details && <Button onClick={reloadAtTitle}>Go to the title</Button>}
    </Dialog>,
    document.getElementById('overlay')!,
  );
}
