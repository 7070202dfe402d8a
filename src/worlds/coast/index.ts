// What is downloaded when a flight nears the coast.
export { COAST_PROPS as props } from './props.ts';
export { COAST_WORLD as look } from './world.ts';
