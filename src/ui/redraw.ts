import type { Component } from 'preact';

/** Preact's links from a container or a node to its children and its component, by their published short names. */
interface Rendered {
  readonly __k?: Rendered | readonly (Rendered | null)[] | null;
  /** The parent. The root has none, and cannot be rendered by itself. */
  readonly __?: Rendered | null;
  readonly __c?: Component | null;
}

function redraw(node: Rendered | null): void {
  if (node?.__) node.__c?.forceUpdate();
  for (const child of [node?.__k ?? []].flat()) redraw(child);
}

/**
 * Renders every component on the page again, and keeps its state. A signal inside `i18n._` would do that too, but a
 * component that reads any signal stops following its parent, and many show objects that change in place.
 */
export function redrawComponents(): void {
  for (const element of document.body.querySelectorAll('*')) redraw(element as Rendered);
}
