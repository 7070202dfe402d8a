/** The product of the CSS `zoom` of an element and its ancestors. */
function zoomOf(element: Element | null): number {
  return element ? (Number(getComputedStyle(element).zoom) || 1) * zoomOf(element.parentElement) : 1;
}

/**
 * An element's box in the window's pixels, as pointer events give them. Older Safari divides rectangles by the
 * element's CSS `zoom`, which shows in the overlay: it fills the window, but does not measure so.
 */
export function windowRect(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const overlay = document.getElementById('overlay')!;
  const share = overlay.getBoundingClientRect().width / document.body.getBoundingClientRect().width;
  if (Math.abs(share - 1) < 0.005) return box;
  const zoom = zoomOf(element);
  return new DOMRect(box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom);
}
