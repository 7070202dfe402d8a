// Each ball pattern, as a function from a point on the ball to a colour.
import type { Vec3 } from '#sim/core/vec3.ts';
import type { BallLook, Pattern } from './looks.ts';

type Skin = (point: Readonly<Vec3>, own: number, ink: number) => number;

const BEACH = [0xffffff, 0x35a7ff, 0xffffff, 0xffd92e, 0xffffff];

function turns({ x, z }: Readonly<Vec3>): number {
  return Math.atan2(z, x) / (2 * Math.PI) + 0.5;
}

function inked(where: (point: Readonly<Vec3>) => boolean): Skin {
  return (point, own, ink) => (where(point) ? ink : own);
}

function ringed(colour: (point: Readonly<Vec3>) => number): Skin {
  return (point, own) => (Math.abs(point.y) < 0.1 ? own : colour(point));
}

function veins({ x, y, z }: Readonly<Vec3>): number {
  return Math.sin(3 * x + 2 * Math.sin(4 * y)) + Math.sin(4 * z + 2 * Math.sin(3 * x + y));
}

const SKINS: Readonly<Record<Pattern, Skin>> = {
  band: inked(({ x }) => Math.abs(x + 0.25) < 0.11),
  dots: inked(({ x, y, z }) => Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > 0.92),
  halves: inked(({ x, y }) => x * y > 0),
  rings: inked(({ y }) => Math.abs(Math.abs(y) - 0.45) < 0.13),
  cross: inked(({ x, z }) => Math.min(Math.abs(x), Math.abs(z)) < 0.13),
  checks: inked((point) => Math.sin(turns(point) * 6 * Math.PI) * Math.sin(4.7 * point.y + 1.57) > 0),
  zigzag: inked((point) => Math.abs(point.y + 0.3 - 1.2 * Math.abs(((turns(point) * 5) % 1) - 0.5)) < 0.2),
  spiral: inked((point) => (turns(point) + point.y + 2) % 1 < 0.3),
  beach: (point, own) => BEACH[Math.floor(turns(point) * 6)] ?? own,
  marble: inked((point) => Math.abs(veins(point)) < 0.35),
  star: inked(
    (point) => Math.hypot(point.x, point.z) < 0.35 + 0.9 * Math.abs(((turns(point) * 5) % 1) - 0.5),
  ),
  globe: ringed((point) => (Math.abs(point.y) > 0.9 ? 0xffffff : veins(point) > 0.3 ? 0x9be564 : 0x2f8fff)),
  chrome: ringed(() => 0xf2f6fa),
  gold: ringed(() => 0xffcf40),
  royal: ringed((point) =>
    Math.abs(point.y) < 0.3 + 0.8 * Math.abs(((turns(point) * 6) % 1) - 0.5) ? 0xffcf40 : 0xc4202e,
  ),
  jade: ringed((point) =>
    Math.abs(veins(point)) < 0.18 ? 0xffd96a : veins(point) > 0 ? 0x1fa874 : 0x7fe3b8,
  ),
  target: ringed(({ y }) => (Math.cos(10 * Math.acos(Math.min(1, Math.abs(y)))) > 0 ? 0xe8382c : 0xfff4dc)),
};

/** A ball's colour at a point of the unit sphere. It needs no renderer, so a menu can draw a swatch with it. */
export function skinColour({ colour, pattern }: BallLook, point: Readonly<Vec3>): number {
  const brightness = 0.3 * (colour >> 16) + 0.6 * ((colour >> 8) & 255) + 0.1 * (colour & 255);
  const ink = brightness > 245 ? 0xff6b57 : brightness > 195 ? 0x23395b : 0xffffff;
  return SKINS[pattern](point, colour, ink);
}

export function isMetal({ pattern }: BallLook): boolean {
  return pattern === 'chrome' || pattern === 'gold';
}
