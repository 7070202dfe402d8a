import { Color, Matrix3, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { colourAid, SEEN_AS } from '#platform/render/colour-vision.ts';

/** How far apart two colours look to that eye, in display RGB from 0 to 1. */
function apart(vision, aid, ...colours) {
  const [a, b] = colours.map((hex) => {
    const shown = new Vector3().setFromColor(new Color(hex)).applyMatrix3(aid).clampScalar(0, 1);
    const seen = shown.applyMatrix3(SEEN_AS[vision]).clampScalar(0, 1);
    return new Vector3().setFromColor(new Color().setFromVector3(seen).convertLinearToSRGB());
  });
  return a.distanceTo(b);
}

test.each([
  ['protan', 'coral on felt', 0xff6b57, 0x3f8f36],
  ['deutan', 'coral on felt', 0xff6b57, 0x58b04a],
  ['tritan', 'water beside felt', 0x2f9fc8, 0x58b04a],
])('with the aid, a %s eye tells %s twice as well', (vision, _, ...colours) => {
  const aid = colourAid(new Matrix3(), vision);
  expect(apart(vision, aid, ...colours)).toBeGreaterThan(2 * apart(vision, new Matrix3(), ...colours));
  expect(new Vector3(1, 1, 1).applyMatrix3(aid).distanceTo(new Vector3(1, 1, 1))).toBeLessThan(0.01);
});
