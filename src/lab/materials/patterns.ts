// The library's patterns. Each is a function that prepares its noise, and gives the texel at a place in a unit square.
import { MathUtils } from 'three/webgpu';
import { lerp, wrap } from '#sim/core/scalar.ts';
import { cellAt, cloudField, speckAt, tileAt } from './pattern-kit.ts';

type Rgb = readonly [red: number, green: number, blue: number];

/** Whatever is left out is 1, but for the height, which is 0. */
export interface Texel {
  /** In sRGB, or one number for a grey. The colour dial tints it. */
  readonly colour?: Rgb | number;
  /** As a share of the pattern's width. */
  readonly height?: number;
  /** These two scale their dials. */
  readonly roughness?: number;
  readonly clearcoat?: number;
  /** 1 where the clearcoat lies level, and 0 where it follows the height. */
  readonly level?: number;
}

export type FinishPattern = () => (u: number, v: number) => Texel;

const { smoothstep } = MathUtils;
const TURN = 2 * Math.PI;

function blend(from: Rgb, to: Rgb, share: number, light = 1): Rgb {
  return [
    light * lerp(from[0], to[0], share),
    light * lerp(from[1], to[1], share),
    light * lerp(from[2], to[2], share),
  ];
}

const SLABS = 4;

/** Slabs that are each cut from another part of the block. `vein`, `cloud` and `joint` run from 0 to 1. */
function marbleSlabs(): (u: number, v: number) => { vein: number; cloud: number; joint: number } {
  const [folds, cracks] = [cloudField(2, 7, 11), cloudField(4, 6, 12)];
  return (u, v) => {
    const { border, luck } = tileAt(u, v, SLABS);
    const [x, y] = [u + 7 * luck, (luck > 0.5 ? v : -v) + 3 * luck];
    const [fold, crack] = [folds(x, y), cracks(x, y)];
    const fromBold = Math.abs(Math.sin(TURN * (2 * x + 2 * y) + 2.2 * fold));
    const fromFine = Math.abs(Math.sin(TURN * (5 * x + y) + 2.4 * crack + 3 * fold));
    const strength = smoothstep(crack, -0.5, 0.4);
    const bold = Math.exp(-fromBold * lerp(45, 11, strength)) + 0.2 * strength * Math.exp(-3 * fromBold);
    const fine = 0.5 * Math.exp(-20 * fromFine) * smoothstep(fold, -0.5, 0.3);
    return {
      vein: Math.min(1, 0.85 * bold + fine),
      cloud: smoothstep(crack - 0.5 * fold, -0.9, 0.9),
      joint: 1 - smoothstep(border, 0.003, 0.012),
    };
  };
}

function paleMarble(vein: number, cloud: number, light: number): Rgb {
  return blend(blend([0.86, 0.84, 0.8], [0.98, 0.96, 0.89], cloud), [0.34, 0.33, 0.35], 0.85 * vein, light);
}

/** Puddles with rounded edges, and drops between them. `depth` is as a share of the pattern's width. */
function rainwater(): (u: number, v: number) => { wet: number; depth: number } {
  const [puddles, ripples] = [cloudField(3, 4, 21), cloudField(14, 2, 22)];
  return (u, v) => {
    const flood = puddles(u, v) + 0.2;
    const puddle = smoothstep(flood, 0, 0.07);
    const { middle, luck } = cellAt(u, v, 44, 23);
    const radius = 0.42 * luck * luck * (1 - smoothstep(flood, -0.08, 0));
    const drop = Math.sqrt(Math.max(0, radius * radius - middle * middle));
    return {
      wet: Math.max(puddle, smoothstep(drop, 0, 0.08)),
      depth: puddle * (0.0009 + 0.00045 * ripples(u, v)) + (0.45 * drop) / 44,
    };
  };
}

export const whiteMarble: FinishPattern = () => {
  const slabs = marbleSlabs();
  return (u, v) => {
    const { vein, cloud, joint } = slabs(u, v);
    return {
      colour: paleMarble(vein, cloud, 1 - 0.4 * joint),
      height: -0.0005 * joint,
      roughness: lerp(0.2 + 0.15 * vein, 1, joint),
    };
  };
};

/** A chequered floor, since pale stone shows the veins best, and dark stone the water. */
export const wetMarble: FinishPattern = () => {
  const [slabs, water] = [marbleSlabs(), rainwater()];
  return (u, v) => {
    const { vein, cloud, joint } = slabs(u, v);
    const { wet, depth } = water(u, v);
    const light = lerp(1, 0.84, wet) * (1 - 0.6 * joint);
    const dark = blend(blend([0.13, 0.17, 0.15], [0.24, 0.33, 0.27], cloud), [0.9, 0.87, 0.76], vein, light);
    return {
      colour: wrap(Math.floor(SLABS * u) + Math.floor(SLABS * v), 2) ? dark : paleMarble(vein, cloud, light),
      height: depth - 0.0005 * joint * (1 - wet),
      roughness: lerp(1, 0.2, wet),
      clearcoat: lerp(0.3, 1, wet),
      level: 0,
    };
  };
};

export const wetCobbles: FinishPattern = () => {
  const [wobble, grit] = [cloudField(6, 2, 31), cloudField(32, 3, 32)];
  return (u, v) => {
    const [shift, rough] = [wobble(u, v), grit(u, v)];
    const { border, luck } = cellAt(u + 0.012 * shift, v - 0.012 * shift, 8, 33);
    const rise = 1 - (1 - Math.min(1, 2.6 * border)) ** 3;
    const above = smoothstep(rise - 0.45 * shift, 0.45, 0.6);
    const stone = blend([0.36, 0.39, 0.44], [0.55, 0.48, 0.41], luck, 0.9 + 0.18 * rough);
    return {
      colour: blend([0.1, 0.1, 0.09], stone, smoothstep(rise, 0.1, 0.85)),
      height: 0.007 * rise + 0.0005 * rough,
      roughness: 0.75 + 0.15 * rough,
      level: 1 - above,
    };
  };
};

export const brushMarks: FinishPattern = () => {
  const streaks = cloudField(2, 2, 41);
  return (u, v) => {
    const line = 0.5 * streaks(u, 48 * v) + speckAt(u + speckAt(0, v, 1, 512), v, 3, 512) - 0.5;
    return { colour: 0.93 + 0.07 * line, height: 0.00008 * line, roughness: 0.85 + 0.15 * line };
  };
};

export const hammerMarks: FinishPattern = () => (u, v) => {
  const { middle, luck } = cellAt(u, v, 14, 51);
  return { height: 0.005 * middle * middle, roughness: 0.75 + 0.25 * luck };
};

export const crushedPile: FinishPattern = () => {
  const creases = cloudField(4, 4, 61);
  return (u, v) => {
    const crease = creases(u + 0.06 * creases(v, u), v);
    return {
      colour: 0.72 + 0.2 * smoothstep(crease, -0.4, 0.4) + 0.08 * speckAt(u, v, 512),
      height: 0.012 * crease,
    };
  };
};

export const metalFlakes: FinishPattern = () => (u, v) => {
  const flake = speckAt(u, v, 256);
  return { colour: 0.88 + 0.12 * flake, height: 0.0006 * flake };
};

export const studs: FinishPattern = () => (u, v) => {
  const stud = 1 - smoothstep(tileAt(u, v, 8).middle, 0.28, 0.35);
  const dust = speckAt(u, v, 256);
  return { colour: 0.8 + 0.12 * stud + 0.08 * dust, height: 0.006 * stud, roughness: 1 - 0.3 * stud };
};

export const twill: FinishPattern = () => (u, v) => {
  const [x, y] = [16 * u, 16 * v];
  const upright = wrap(Math.floor(x) + Math.floor(y), 4) < 2;
  const across = wrap(upright ? x : y, 1);
  const along = wrap(upright ? y + Math.floor(x) : x + Math.floor(y), 2) / 2;
  const swell = Math.sqrt(Math.sin(Math.PI * across)) * Math.sin(Math.PI * along);
  const fibre = speckAt(upright ? u : v, 0, 512);
  return { colour: (upright ? 0.5 : 0.3) + 0.35 * swell + 0.15 * fibre, height: 0.004 * swell };
};

export const planks: FinishPattern = () => {
  const [figure, pores] = [cloudField(2, 3, 71), cloudField(8, 2, 72)];
  return (u, v) => {
    const start = speckAt(u, 0, 8, 1);
    const luck = speckAt(u, v + start, 8, 1) + speckAt(u, v + start, 8, 2);
    const fromEdge = Math.min(
      (0.5 - Math.abs(wrap(8 * u, 1) - 0.5)) / 8,
      (0.5 - Math.abs(wrap(2 * (v + start), 1) - 0.5)) / 2,
    );
    const gap = 1 - smoothstep(fromEdge, 0.0005, 0.003);
    const ring = wrap(7 * figure(4 * u + luck, v + 5 * luck), 1) ** 2;
    const late = 0.45 * ring + 0.2 * pores(16 * u, v) + 0.22 * luck;
    return {
      colour: blend([0.78, 0.52, 0.27], [0.4, 0.19, 0.08], late, 1 - 0.6 * gap),
      height: -0.0006 * gap,
      level: 0,
    };
  };
};

export const glazedTiles: FinishPattern = () => {
  const glaze = cloudField(8, 2, 81);
  return (u, v) => {
    const { border, luck } = tileAt(u, v, 6);
    const tile = smoothstep(border, 0.018, 0.03);
    const pooled = glaze(u + luck, v);
    const colour = blend([0.05, 0.36, 0.58], [0.16, 0.64, 0.68], luck, 0.92 + 0.12 * pooled);
    return {
      colour: blend([0.8, 0.78, 0.72], colour, tile),
      height: 0.002 * smoothstep(border, 0.01, 0.09) + 0.0007 * pooled * tile,
      roughness: lerp(1, 0.3, tile),
      clearcoat: tile,
      level: 0,
    };
  };
};

export const hide: FinishPattern = () => {
  const wear = cloudField(4, 3, 91);
  return (u, v) => {
    const grain = smoothstep(cellAt(u, v, 48, 92).border, 0, 0.35);
    const worn = wear(u, v);
    return {
      colour: 0.72 + 0.16 * grain + 0.1 * worn,
      height: 0.0009 * grain + 0.003 * worn,
      roughness: 1 - 0.2 * grain,
    };
  };
};

export const gentleWaves: FinishPattern = () => {
  const waves = cloudField(5, 2, 101);
  return (u, v) => ({ height: 0.004 * waves(u, v), level: 0 });
};

export const frost: FinishPattern = () => {
  const rime = cloudField(6, 4, 111);
  return (u, v) => ({ height: 0.0003 * speckAt(u, v, 256), roughness: 0.8 + 0.13 * rime(u, v) });
};

export const nacre: FinishPattern = () => {
  const swirls = cloudField(3, 4, 121);
  return (u, v) => {
    const swirl = swirls(u + 0.15 * swirls(v, u), v);
    const layer = Math.sin(22 * swirl);
    return {
      colour: 0.95 + 0.04 * layer,
      height: 0.012 * swirl + 0.0004 * layer,
      roughness: 0.7 + 0.2 * swirl,
    };
  };
};
