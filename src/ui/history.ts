/** Makes the browser's Back button call `close`, until the returned function is called. */
export function closeOnBack(close: () => void): () => void {
  window.addEventListener('hashchange', close);
  return () => window.removeEventListener('hashchange', close);
}
