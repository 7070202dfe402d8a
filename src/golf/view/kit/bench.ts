import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  Color,
  type ColorRepresentation,
  CylinderGeometry,
  LatheGeometry,
  type Matrix4,
  Quaternion,
  SphereGeometry,
  TorusGeometry,
  Vector2,
  Vector3,
} from 'three/webgpu';
import { Model, type Part, type Triple } from '#platform/render/model.ts';
import { bevelledPrism, geometryOf, gridIndices, type Pair, withoutSlivers } from './shapes.ts';

export interface Piece extends Omit<Part, 'trait'> {
  /** What the material's shader is told: the same all over, or by each vertex's place in the piece. */
  readonly trait?: readonly number[] | ((position: Vector3) => readonly number[]);
}

/** One point of a lofted sheet. */
export interface Stitch {
  readonly at: Readonly<Vector3>;
  readonly colour: ColorRepresentation;
  readonly normal?: Readonly<Vector3>;
  readonly trait?: readonly number[];
}

/** Where pieces go just now. */
export interface Jig {
  frame: Matrix4;
  joint: number;
}

const UP = new Vector3(0, 1, 0);

/** Shapes pieces of one substance, and gathers them into one model. */
export class Bench {
  readonly model = new Model();
  readonly #jig: Jig;

  constructor(jig: Jig) {
    this.#jig = jig;
  }

  add(geometry: BufferGeometry, piece: Piece = {}): void {
    const trait = piece.trait ?? this.usualTrait(geometry);
    const { position, normal, color } = geometry.attributes;
    const traits = new Float32Array(position!.count * 4);
    const point = new Vector3();
    for (let i = 0; i < position!.count; i++) {
      traits.set(typeof trait === 'function' ? trait(point.fromBufferAttribute(position!, i)) : trait, i * 4);
    }
    this.#gather(geometry.index, { position, normal, color }, traits, piece);
  }

  /** Centred. With no bevel it is 12 triangles, and with one 44. */
  box([x, y, z]: Triple, piece: Piece, bevel = Math.min(0.012, x / 4, y / 4, z / 4)): void {
    const outline: Pair[] = [
      [-x / 2, z / 2],
      [x / 2, z / 2],
      [x / 2, -z / 2],
      [-x / 2, -z / 2],
    ];
    this.add(bevel > 0 ? bevelledPrism(outline, y, bevel) : new BoxGeometry(x, y, z), piece);
  }

  /** (radius, height) points from the bottom up, turned about y. A point given twice makes a crease. */
  lathe(profile: readonly Pair[], sides: number, piece: Piece): void {
    const points = profile.map(([radius, height]) => new Vector2(radius, height));
    this.add(withoutSlivers(new LatheGeometry(points, sides)), piece);
  }

  /** A cylinder with a rounded top edge, standing on its place. */
  drum(radius: number, height: number, piece: Piece, sides = 16): void {
    const bevel = Math.min(0.012, radius / 3, height / 2);
    const side: Pair[] = [
      [radius, 0],
      [radius, 0],
      [radius, height - bevel],
    ];
    this.lathe([[0, 0], ...side, [radius - bevel, height], [0, height]], sides, piece);
  }

  ball(radius: number, piece: Piece, sides = 10): void {
    this.add(new SphereGeometry(radius, sides, Math.ceil(sides * 0.6)), piece);
  }

  /** A ring that lies flat. */
  ring(radius: number, thickness: number, piece: Piece, sides = 20, arc = 2 * Math.PI): void {
    this.add(new TorusGeometry(radius, thickness, 6, sides, arc).rotateX(-Math.PI / 2), piece);
  }

  /** An open tube between two points. */
  rod(from: Triple, to: Triple, radius: number, piece: Piece, sides = 6): void {
    const along = new Vector3(...to).sub(new Vector3(...from));
    const tube = new CylinderGeometry(radius, radius, along.length(), sides, 1, true);
    tube.translate(0, along.length() / 2, 0);
    tube.applyQuaternion(new Quaternion().setFromUnitVectors(UP, along.normalize()));
    this.add(tube.translate(...from), piece);
  }

  /** A sheet through rows of equal length. Seen from its face, each runs left to right, ahead of the last. */
  loft(rows: readonly (readonly Stitch[])[]): void {
    const stitches = rows.flat();
    const sheet = geometryOf(
      stitches.flatMap(({ at }) => at.toArray()),
      gridIndices(rows.length, rows[0]!.length),
      stitches[0]!.normal && stitches.flatMap(({ normal }) => normal!.toArray()),
    );
    const color = new BufferAttribute(new Float32Array(stitches.length * 3), 3);
    const traits = new Float32Array(stitches.length * 4);
    const mixed = new Color();
    stitches.forEach(({ colour, trait = [] }, i) => {
      mixed.set(colour).toArray(color.array, i * 3);
      traits.set(trait, i * 4);
    });
    this.#gather(withoutSlivers(sheet).index, { ...sheet.attributes, color }, traits, {});
  }

  protected usualTrait(_geometry: BufferGeometry): NonNullable<Piece['trait']> {
    return [];
  }

  #gather(index: BufferGeometry['index'], attributes: object, traits: Float32Array, piece: Piece): void {
    for (let i = 3; i < traits.length; i += 4) traits[i] = this.#jig.joint;
    const geometry = Object.assign(new BufferGeometry(), { index });
    Object.assign(geometry.attributes, attributes, { traits: new BufferAttribute(traits, 4) });
    this.model.within(this.#jig.frame, () => this.model.add(geometry, { ...piece, trait: undefined }));
  }
}

/** Lays the grain along each piece's longest side. */
export class WoodBench extends Bench {
  #cuts = 0;

  protected override usualTrait(geometry: BufferGeometry): NonNullable<Piece['trait']> {
    geometry.computeBoundingBox();
    const size = geometry.boundingBox!.getSize(new Vector3()).toArray();
    const axis = size.indexOf(Math.max(...size));
    const shift = (this.#cuts++ * 0.618) % 1;
    return (point) => {
      const along = point.getComponent(axis);
      return [along + shift * 9, point.x + point.y + point.z - along + shift];
    };
  }
}
