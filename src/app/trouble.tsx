import { render } from 'preact';
import { NoGraphicsError } from '../platform/render/renderer.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Curtain } from './curtain.ts';

const NO_GRAPHICS =
  'Birdie draws with WebGPU or WebGL2, and this browser offers neither. Turn on hardware acceleration in its settings, or try a current Chrome, Edge, Firefox or Safari.';

/** Takes the whole page when play cannot go on, so that nobody is left looking at a frozen picture. */
export function showTrouble(error: unknown): void {
  const noGraphics = error instanceof NoGraphicsError;
  new Curtain().lift();
  render(
    <Dialog title={noGraphics ? 'Birdie cannot draw here' : 'Something went wrong'} width={480}>
      <p>{noGraphics ? NO_GRAPHICS : 'Birdie had to stop. What you have saved is safe.'}</p>
      {!noGraphics && (
        <pre class="trouble-details">{(error instanceof Error && error.stack) || String(error)}</pre>
      )}
      <Button primary onClick={() => location.reload()}>
        Try again
      </Button>
    </Dialog>,
    document.getElementById('overlay')!,
  );
}
