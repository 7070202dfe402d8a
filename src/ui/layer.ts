/** @deprecated Use `showDialog` from dialog.tsx. */
export { showDialog as openLayer } from './dialog.tsx';
