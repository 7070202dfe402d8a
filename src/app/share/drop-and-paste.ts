import type { App } from '#app/app.ts';
import { findLink, findTuningLink } from '#sim/files/link-text.ts';
import { type Incoming, listenForDropAndPaste } from '#ui/drop-and-paste.ts';

function isOurs(incoming: Incoming): boolean {
  return (
    typeof incoming !== 'string' ||
    /"birdie.(course|replay|preset)/i.test(incoming) ||
    (findLink(incoming) ?? findTuningLink(incoming)) !== undefined
  );
}

async function open(app: App, incoming: Incoming): Promise<void> {
  // A replay opens over the game, which must not be running when the player returns to it.
  app.setPaused(true);
  const { openIncoming, showOpenDialog } = await import('./open-dialog.tsx');
  const problem = await openIncoming(app.services, incoming);
  if (problem) showOpenDialog(app.services, problem);
}

/** A file or a link may be dropped or pasted on any screen. The readers are downloaded only then. */
export function openOnDropAndPaste(app: App): void {
  listenForDropAndPaste((incoming, inField) => {
    const wanted = isOurs(incoming) && !(inField && typeof incoming === 'string');
    if (wanted) open(app, incoming);
    return wanted;
  });
}
