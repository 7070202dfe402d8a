// The pseudo-locale accents every letter of the catalogue's text, so a plain word on the page has escaped it.
import { createCompiledCatalog } from '@lingui/cli/api';

/** English as the pseudo-locale shows it. */
export function pseudo(text) {
  const { source } = createCompiledCatalog('pseudo', { text }, { namespace: 'json', pseudoLocale: 'pseudo' });
  return JSON.parse(source).messages.text.join('');
}

/**
 * Runs in the page. From the first screen on, it collects plain words from all text, labels and canvases, however
 * briefly they show. A user's own text is left out: it is marked `translate="no"`, or is quoted from their file.
 */
export function collectEscapes() {
  const LABELS = ['aria-label', 'aria-valuetext', 'aria-description', 'title', 'placeholder', 'alt'];
  const escapes = new Map();
  /** What was written while another language was being checked. A notice may outlast that. */
  const foreign = new Set();
  const inspect = (text, element) => {
    if (document.documentElement.lang !== 'en-XA') foreign.add(text);
    if (
      foreign.has(text) ||
      !window.birdie?.status().frames ||
      element.closest('script, style, noscript, [translate=no]')
    )
      return;
    const words = text?.replace(/"[^"]*"/g, '').match(/(?<![\p{L}\p{M}])[A-Za-z]{2,}(?![\p{L}\p{M}])/gu);
    if (words)
      escapes.set(text.trim(), `<${element.localName} class="${element.getAttribute('class') ?? ''}">`);
  };
  const scan = (node) => {
    if (node instanceof Text && node.parentElement) inspect(node.data, node.parentElement);
    if (!(node instanceof Element)) return;
    for (const name of LABELS) inspect(node.getAttribute(name), node);
    for (const child of node.childNodes) scan(child);
  };
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes)
      for (const node of type === 'childList' ? addedNodes : [target]) if (node.isConnected) scan(node);
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: LABELS });
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    inspect(text, this.canvas);
    fillText.call(this, text, ...place);
  };
  window.escapes = () => {
    scan(document.body);
    for (const element of document.body.querySelectorAll('*')) {
      for (const part of ['::before', '::after'])
        inspect(/"(.*)"/.exec(getComputedStyle(element, part).content)?.[1], element);
    }
    return [...escapes].map(([text, where]) => `${text} in ${where}`);
  };
}
