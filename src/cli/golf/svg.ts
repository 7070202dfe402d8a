import { printable } from '#cli/output.ts';
import { roundTo } from '#sim/core/scalar.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

type Attributes = Readonly<Record<string, string | number>>;

export const SVG_INK = '#24313a';

/** Users' names stay text. */
function escaped(text: string): string {
  return printable(text.replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')).replace(
    /[&<>"']/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
}

export function svgElement(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? roundTo(value, 1000) : escaped(value)}"`,
  );
  const start = `<${name}${written.join('')}`;
  return children.length > 0 ? `${start}>${children.join('\n')}</${name}>` : `${start}/>`;
}

export function svgText(x: number, y: number, text: string, attributes: Attributes = {}): string {
  return svgElement('text', { x, y, ...attributes }, escaped(text));
}

/** In ems, by kind of character. Any other may be as wide as an emoji. */
const CHARACTER_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[MWmw@%]/, 1],
  [/[ fijlrt.,:;!']/, 0.42],
  [/[a-z\d]/, 0.64],
  [/[!-~]/, 0.84],
];

/** The viewer chooses the font, so this is the most that a text takes in the common sans-serif ones. */
export function svgTextWidth(text: string, fontSize: number): number {
  const ems = [...text].map(
    (character) => CHARACTER_WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1.3,
  );
  return Math.ceil(fontSize * ems.reduce((sum, width) => sum + width, 0));
}

/** The plan is drawn in centimetres, with north at the top. */
export const SVG_SCALE = 100;

export function svgPathData(points: readonly Vec3[], closed: boolean): string {
  const steps = points.map(({ x, z }) => `${roundTo(x * SVG_SCALE, 10)} ${roundTo(z * SVG_SCALE, 10)}`);
  return `M${steps.join('L')}${closed ? 'Z' : ''}`;
}

export function svgCircle({ x, z }: Vec3, radius: number, attributes: Attributes): string {
  return svgElement('circle', { cx: x * SVG_SCALE, cy: z * SVG_SCALE, r: radius * SVG_SCALE, ...attributes });
}
