// Several patterns in one program. Each vertex names its pattern, and all patterns share one read of the noise.
import { Fn, float, If, mat3, vec3, vec4 } from 'three/tsl';
import type { Node } from 'three/webgpu';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';
import type { FinishNodes, FloatNode, Vec2Node, Vec3Node, Vec4Node } from './types.ts';

export interface PatternVertex extends Omit<SurfacePoint, 'colour'> {
  /** The pattern's own channels, in the order of its layout. */
  readonly channels: Vec3Node;
  /** Where the vertex is once it has been posed. */
  readonly placed: Vec3Node;
  /** Of its joint. */
  readonly power: FloatNode;
  turn(direction: Vec3Node): Vec3Node;
}

export interface PatternPixel {
  /** In the model's own frame, so that a pattern stays on a part that moves. */
  readonly position: Vec3Node;
  /** Once posed. */
  readonly normal: Vec3Node;
  readonly colour: Vec3Node;
  /** The noise at the pattern's `grainAt`. */
  readonly grain: Vec4Node;
  readonly given: Vec3Node;
}

export interface SurfacePattern {
  /** By vertex: where it reads the noise, three numbers to give its pixels, and how far it moves. */
  vertex(vertex: PatternVertex): { grainAt: Vec2Node; given?: Vec3Node; offset?: Vec3Node };
  pixel(pixel: PatternPixel): Surface;
  /** The mean share of its colour that it shows. Without one, it is seen from afar as it is where the noise is level. */
  readonly mean?: readonly [red: number, green: number, blue: number];
}

export interface FinishedPattern {
  readonly pattern: SurfacePattern;
  readonly finish: FinishNodes;
}

/** It changes nothing. */
export const NO_FINISH: FinishNodes = {
  colour: vec3(1),
  roughness: float(1),
  metalness: float(0),
  normal: float(1),
  emission: float(0),
};

type Columns = readonly [Vec3Node, Vec3Node, Vec3Node];

/** Runs one of the cases, by its number. TSL gives one value from a function, so three vectors ride in a matrix. */
function choose(number: FloatNode, inputs: readonly Node[], cases: readonly (() => Columns)[]): Columns {
  const chosen = Fn(() => {
    // Whatever several cases read must be worked out before the first of them.
    for (const input of inputs) input.toStack();
    const columns = [vec3().toVar(), vec3().toVar(), vec3().toVar()] as const;
    const run = (from: number, to: number): void => {
      const middle = (from + to) >> 1;
      if (middle > from)
        If(number.lessThan(middle - 0.5), () => run(from, middle)).Else(() => run(middle, to));
      else for (const [i, value] of cases[from]!().entries()) columns[i]!.assign(value);
    };
    run(0, cases.length);
    return mat3(...columns);
  })().toVar() as unknown as Columns;
  return [chosen[0], chosen[1], chosen[2]];
}

/** The surface of the pattern with this number, with its finish applied and without, and the offset of the vertex. */
export function choosePattern(
  number: FloatNode,
  patterns: readonly FinishedPattern[],
  vertex: PatternVertex,
  { colour, normal }: Pick<PatternPixel, 'colour' | 'normal'>,
): { surface: Surface; bare: Surface; offset: Vec3Node } {
  const [grainAt, given, offset] = choose(
    number,
    [vertex.position, vertex.placed],
    patterns.map(({ pattern }) => () => {
      const own = pattern.vertex(vertex);
      return [vec3(own.grainAt, 0), own.given ?? vec3(), own.offset ?? vec3()];
    }),
  );
  const pixel: PatternPixel = {
    position: vertex.position.toVarying(),
    normal,
    colour: colour.toVarying(),
    grain: noise(grainAt.xy.toVarying()).toVar(),
    given: given.toVarying(),
  };
  const finished = (finishOf: (own: FinishNodes) => FinishNodes): Surface => {
    const [shade, bump, qualities] = choose(
      number,
      [pixel.grain, normal],
      patterns.map((chosen) => () => {
        const [own, finish] = [chosen.pattern.pixel(pixel), finishOf(chosen.finish)];
        return [
          own.colour.mul(finish.colour),
          own.bump.mul(finish.normal),
          vec3(
            finish.roughness.mul(own.roughness ?? float(1)),
            own.metalness ? finish.metalness.max(own.metalness) : finish.metalness,
            finish.emission.add(own.glow ?? 0),
          ),
        ];
      }),
    );
    return { colour: shade, bump, roughness: qualities.x, metalness: qualities.y, glow: qualities.z };
  };
  return { surface: finished((own) => own), bare: finished(() => NO_FINISH), offset };
}

/** The same pattern as it looks from afar, all worked out at the vertex. */
export function chooseDistantPattern(
  number: FloatNode,
  patterns: readonly FinishedPattern[],
  vertex: PatternVertex,
  { colour, normal }: Pick<PatternPixel, 'colour' | 'normal'>,
): { colour: Vec3Node; glow: FloatNode; offset: Vec3Node } {
  const { position, placed } = vertex;
  const paint = colour.toVar();
  const [shade, glow, offset] = choose(
    number,
    [position, placed, paint, normal],
    patterns.map(({ pattern, finish }) => () => {
      const { given = vec3(), offset: moved = vec3() } = pattern.vertex(vertex);
      const own = pattern.mean
        ? { colour: paint.mul(vec3(...pattern.mean)), glow: undefined }
        : pattern.pixel({ position, normal, colour: paint, grain: vec4(0.5), given });
      return [own.colour.mul(finish.colour), vec3(finish.emission.add(own.glow ?? 0)), moved];
    }),
  );
  return { colour: shade, glow: glow.x, offset };
}

/** The finish with this number, for light that is worked out by vertex. */
export function chooseFinish(number: FloatNode, finishes: readonly FinishNodes[]): FinishNodes {
  const [colour, qualities, glow] = choose(
    number,
    [],
    finishes.map((own) => () => [
      own.colour,
      vec3(own.roughness, own.metalness, own.normal),
      vec3(own.emission),
    ]),
  );
  return { colour, roughness: qualities.x, metalness: qualities.y, normal: qualities.z, emission: glow.x };
}
