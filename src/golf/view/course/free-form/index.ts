// All that is drawn differently off the grid. `art.ts` downloads it.
export { drawDraped } from './drape.ts';
export { sculptedRelief } from './relief.ts';
export { squaresOf } from './squares.ts';
export { legsUnderTube } from './tube-legs.ts';
export { drawTunnel } from './tunnels.ts';
export { routeOverFloor } from './wire-route.ts';
