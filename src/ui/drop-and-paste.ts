/** A file, or text that may be a link or a file's contents. */
export type Incoming = File | string;

function incomingIn(data: DataTransfer | null): Incoming | undefined {
  return data?.files[0] ?? (data?.getData('text/plain') || data?.getData('text/uri-list') || undefined);
}

/**
 * Offers whatever is dropped or pasted on the page to `take`, which says whether it wanted it. A listener with
 * `capture` comes first, and keeps what it takes from the others.
 */
export function listenForDropAndPaste(
  take: (incoming: Incoming, inField: boolean) => boolean,
  options: AddEventListenerOptions = {},
): void {
  const offer = (event: Event, data: DataTransfer | null): void => {
    const incoming = incomingIn(data);
    const inField = event.target instanceof Element && event.target.matches('input, textarea');
    if (event.defaultPrevented || incoming === undefined || !take(incoming, inField)) return;
    event.preventDefault();
  };
  // Unless this is prevented, the browser leaves the game to show the dropped file.
  window.addEventListener('dragover', (event) => event.preventDefault(), options);
  window.addEventListener('drop', (event) => offer(event, event.dataTransfer), options);
  window.addEventListener('paste', (event) => offer(event, event.clipboardData), options);
}
