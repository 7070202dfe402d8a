// The finishes that a surface can be given. Each is a pattern, and a setting of the surface's dials.
import { FINISH_NAMES, type FinishName, type FinishValues } from '#platform/tunables/finish.ts';
import {
  brushMarks,
  crushedPile,
  type FinishPattern,
  frost,
  gentleWaves,
  glazedTiles,
  hammerMarks,
  hide,
  metalFlakes,
  nacre,
  planks,
  studs,
  twill,
  wetCobbles,
  wetMarble,
  whiteMarble,
} from './patterns.ts';

export interface LibraryFinish {
  readonly pattern: FinishPattern;
  /** The pattern's width: in metres on a golf course, and in the surface's `span` elsewhere. */
  readonly width: number;
  /** Its width in texels, if the usual would be too coarse. */
  readonly texels?: number;
  readonly dials: Readonly<Partial<FinishValues>>;
}

const LIBRARY: Readonly<Record<Exclude<FinishName, 'asBuilt'>, LibraryFinish>> = {
  marble: { pattern: whiteMarble, width: 4 / 3, texels: 768, dials: { roughness: 0.5 } },
  wetMarble: { pattern: wetMarble, width: 4 / 3, texels: 768, dials: { roughness: 0.35, clearcoat: 1 } },
  wetStone: { pattern: wetCobbles, width: 0.9, dials: { roughness: 0.6, clearcoat: 1 } },
  brushedMetal: {
    pattern: brushMarks,
    width: 0.6,
    dials: { colour: 0xdcdee2, roughness: 0.45, metalness: 1, anisotropy: 0.8 },
  },
  gold: { pattern: hammerMarks, width: 0.6, dials: { colour: 0xffcf6b, roughness: 0.24, metalness: 1 } },
  velvet: { pattern: crushedPile, width: 0.8, dials: { colour: 0x7a1030, roughness: 1, sheen: 1 } },
  carPaint: {
    pattern: metalFlakes,
    width: 0.3,
    dials: { colour: 0xc8141e, roughness: 0.42, metalness: 0.6, clearcoat: 1 },
  },
  rubber: { pattern: studs, width: 0.4, dials: { colour: 0x5c5e64, roughness: 0.8 } },
  carbonFibre: {
    pattern: twill,
    width: 0.3,
    dials: { colour: 0x5a5d66, roughness: 0.4, metalness: 0.5, clearcoat: 1, anisotropy: 0.6 },
  },
  varnishedWood: { pattern: planks, width: 1, dials: { roughness: 0.6, clearcoat: 0.8 } },
  tiles: { pattern: glazedTiles, width: 0.75, dials: { roughness: 0.8, clearcoat: 0.8 } },
  leather: { pattern: hide, width: 0.4, dials: { colour: 0xb06a3a, roughness: 0.55, sheen: 0.15 } },
  glass: { pattern: gentleWaves, width: 1, dials: { colour: 0xdff6f2, roughness: 0.03, transmission: 1 } },
  frostedGlass: {
    pattern: frost,
    width: 0.6,
    dials: { colour: 0xe6f4ff, roughness: 0.45, transmission: 0.8 },
  },
  pearl: {
    pattern: nacre,
    width: 0.8,
    dials: { colour: 0xd8d2d0, roughness: 0.35, metalness: 0.6, clearcoat: 0.5, iridescence: 1 },
  },
};

/** The finish that the `finish` dial names, or nothing for the surface's own. */
export function libraryFinish(choice: number): LibraryFinish | undefined {
  const name = (Object.keys(FINISH_NAMES) as FinishName[])[Math.round(choice)];
  return name === undefined || name === 'asBuilt' ? undefined : LIBRARY[name];
}

/** What choosing a finish sets. Every other dial goes back to the surface's default. */
export function dialsOfFinish(choice: number): Partial<FinishValues> {
  const finish = libraryFinish(choice);
  return finish ? { finish: choice, colour: 0xffffff, emission: 0, ...finish.dials } : {};
}
