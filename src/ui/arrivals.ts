/** A file, or text that may be a link or a file's contents. */
export type Arrival = File | string;

function arrivalIn(data: DataTransfer | null): Arrival | undefined {
  return data?.files[0] ?? (data?.getData('text/plain') || data?.getData('text/uri-list') || undefined);
}

/**
 * Offers whatever is dropped or pasted on the page to `take`, which says whether it wanted it. A listener with
 * `capture` comes first, and keeps what it takes from the others.
 */
export function listenForArrivals(
  take: (arrival: Arrival, inField: boolean) => boolean,
  options: AddEventListenerOptions = {},
): void {
  const offer = (event: Event, data: DataTransfer | null): void => {
    const arrival = arrivalIn(data);
    const inField = event.target instanceof Element && event.target.matches('input, textarea');
    if (event.defaultPrevented || arrival === undefined || !take(arrival, inField)) return;
    event.preventDefault();
  };
  // Unless this is prevented, the browser leaves the game to show the dropped file.
  window.addEventListener('dragover', (event) => event.preventDefault(), options);
  window.addEventListener('drop', (event) => offer(event, event.dataTransfer), options);
  window.addEventListener('paste', (event) => offer(event, event.clipboardData), options);
}
