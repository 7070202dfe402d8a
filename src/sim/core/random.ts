// Seeded random numbers. The simulation uses no others, so that a seed always gives the same game.
import { hashToUint32 } from './hash.ts';

/** Plain data, so that it can live inside a simulation's state. */
export interface Random {
  counter: number;
}

/** A stream that depends only on its parts: `seededRandom(seed, 'rings', chunk)`. */
export function seededRandom(...parts: (string | number)[]): Random {
  return { counter: hashToUint32(parts) };
}

/** From 0 up to 1: a Weyl sequence through an integer finaliser. */
export function nextUnit(random: Random): number {
  random.counter = (random.counter + 0x9e3779b9) >>> 0;
  let word = Math.imul(random.counter ^ (random.counter >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return ((word ^ (word >>> 15)) >>> 0) / 0x1_0000_0000;
}

export function nextBetween(random: Random, min: number, max: number): number {
  return min + (max - min) * nextUnit(random);
}

/** Both ends included. */
export function nextInteger(random: Random, min: number, max: number): number {
  return Math.floor(nextBetween(random, min, max + 1));
}

/** Roughly normal, as the sum of three uniform numbers, with a standard deviation of 1. */
export function nextNormal(random: Random): number {
  return 2 * (nextUnit(random) + nextUnit(random) + nextUnit(random)) - 3;
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[nextInteger(random, 0, items.length - 1)]!;
}

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  const left = [...items];
  return items.map(() => left.splice(nextInteger(random, 0, left.length - 1), 1)[0]!);
}

/** One item of a spawn table, each as often as its weight says. At least one weight must be above 0. */
export function pickWeighted<Item>(
  random: Random,
  items: readonly Item[],
  weight: (item: Item) => number,
): Item {
  const possible = items.filter((item) => weight(item) > 0);
  let left = nextUnit(random) * possible.reduce((sum, item) => sum + weight(item), 0);
  for (const item of possible) {
    left -= weight(item);
    if (left < 0) return item;
  }
  return possible.at(-1)!;
}
