// Daltonisation: a colour matrix that helps a colour-blind player to tell colours apart.
import { Matrix3 } from 'three/webgpu';

export const COLOUR_VISIONS = ['usual', 'protan', 'deutan', 'tritan'] as const;
type ColourVision = (typeof COLOUR_VISIONS)[number];

/** What each eye makes of linear RGB: the full-severity figures usually quoted from Machado, Oliveira and Fernandes (2009). */
export const SEEN_AS: Readonly<Record<ColourVision, Matrix3>> = {
  usual: new Matrix3(),
  protan: new Matrix3(0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052),
  deutan: new Matrix3(0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969),
  tritan: new Matrix3(1.256, -0.077, -0.179, -0.078, 0.93, 0.148, 0.005, 0.691, 0.304),
};

const RED_INTO_BLUE = new Matrix3(0, 0, 0, 0.2, 0.4, 0, 0.7, 0, 0);
const BLUE_INTO_DARKNESS = new Matrix3(0, 0, -0.9, 0, 0, -0.9, 0, 0, -0.7);

/** Moves the part of a colour that this eye misses into channels that it sees. Greys stay as they are. */
export function colourAid(out: Matrix3, vision: ColourVision): Matrix3 {
  const identity = SEEN_AS.usual.elements;
  out.fromArray(SEEN_AS[vision].elements.map((seen, at) => identity[at]! - seen));
  out.premultiply(vision === 'tritan' ? BLUE_INTO_DARKNESS : RED_INTO_BLUE);
  return out.fromArray(out.elements.map((moved, at) => identity[at]! + moved));
}
