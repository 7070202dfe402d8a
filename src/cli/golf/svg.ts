import { printable } from '#cli/output.ts';
import { roundTo } from '#sim/core/scalar.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

type Attributes = Readonly<Record<string, string | number>>;

export const INK = '#24313a';

/** Users' names stay text. */
function escaped(text: string): string {
  return printable(text.replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')).replace(
    /[&<>"']/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
}

export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? roundTo(value, 1000) : escaped(value)}"`,
  );
  const start = `<${name}${written.join('')}`;
  return children.length > 0 ? `${start}>${children.join('\n')}</${name}>` : `${start}/>`;
}

export function label(x: number, y: number, text: string, attributes: Attributes = {}): string {
  return element('text', { x, y, ...attributes }, escaped(text));
}

/** The plan is drawn in centimetres, with north at the top. */
export const SCALE = 100;

export function outline(points: readonly Vec3[], closed: boolean): string {
  const steps = points.map(({ x, z }) => `${roundTo(x * SCALE, 10)} ${roundTo(z * SCALE, 10)}`);
  return `M${steps.join('L')}${closed ? 'Z' : ''}`;
}

export function disc({ x, z }: Vec3, radius: number, attributes: Attributes): string {
  return element('circle', { cx: x * SCALE, cy: z * SCALE, r: radius * SCALE, ...attributes });
}
