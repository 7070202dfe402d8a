/** The Web Lock that a page holds while its player waits for a screen, and that the service worker waits for. */
export const LOADING_LOCK = 'birdie-loading';
