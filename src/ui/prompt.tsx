/** @deprecated Import it from hint.tsx. */
export { Prompt } from './hint.tsx';
