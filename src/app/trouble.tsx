import { render } from 'preact';
import { NoGraphicsError } from '../platform/render/renderer.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Curtain } from './curtain.ts';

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

/** Takes the whole page when play cannot go on, so that nobody is left looking at a frozen picture. */
export function showTrouble(error: unknown): void {
  const { title, words, details } = explain(error);
  new Curtain().lift();
  document.exitPointerLock?.();
  render(
    <Dialog title={title} width={480}>
      <p>{words}</p>
      {details && <pre class="trouble-details">{details}</pre>}
      <Button primary onClick={() => location.reload()}>
        Try again
      </Button>
      {details && (
        <Button onClick={() => navigator.clipboard?.writeText(details).catch(() => {})}>Copy details</Button>
      )}
      {details && <Button onClick={reloadAtTitle}>Go to the title</Button>}
    </Dialog>,
    document.getElementById('overlay')!,
  );
}
