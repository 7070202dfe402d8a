/** @deprecated Use `LocalRound`. */
export { LocalRound as Session } from './local-round.ts';
