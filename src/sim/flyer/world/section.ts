import { seededRandom } from '#sim/core/random.ts';
import { keepsClear } from './clearance.ts';
import type { FlyableLine } from './line.ts';
import { LEGS, type SetPiece } from './pieces/piece.ts';
import { roomAt, stationDistance } from './progress.ts';
import type { Ring } from './rings.ts';
import { SiteBuilder } from './site.ts';
import type { Track } from './track.ts';

/** One set piece of a classic course, built around its stretch of the line. A pure function of seed and index. */
export class Section extends SiteBuilder {
  readonly piece: SetPiece;
  readonly rings: readonly Ring[];

  constructor(seed: string, track: Track, line: FlyableLine, index: number) {
    const { piece, world, side } = line.plan(index);
    const rings = [line.ring(index * LEGS)];
    for (let leg = 1; leg <= LEGS; leg++) {
      const ring = line.ring(index * LEGS + leg);
      rings.push(ring);
      if (piece.fork && leg === 2) rings.push({ ...ring, id: ring.id + 1, offset: -ring.offset });
    }
    super({
      track,
      line,
      world,
      index,
      random: seededRandom(seed, 'section', index),
      mirror: side,
      centre: 0,
      lift: 0,
      ground: 0,
      distanceAt: (leg) => stationDistance(index * LEGS + leg),
      roomAt,
      allows: (prop) => keepsClear(track, line, rings, prop),
    });
    this.piece = piece;
    // The first ring belongs to the section before.
    this.rings = rings.slice(1);
    piece.build(this);
    if (index > 0) this.scatterPickups(piece.mood);
  }
}
