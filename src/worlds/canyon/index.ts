// What is downloaded when a flight nears the canyon.
export { CANYON_PROPS as props } from './props.ts';
export { CANYON_WORLD as look } from './world.ts';
