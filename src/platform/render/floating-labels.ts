import { type Camera, Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Stage } from './stage.ts';

interface LabelStyle {
  readonly colour?: string;
  /** 1 is the usual size. */
  readonly scale?: number;
  /** Which half of a split screen; leave it out for a whole one. */
  readonly half?: number;
}

/** One more takes the place of the oldest. */
const MOST_LABELS = 24;

const projected = new Vector3();
const labels: HTMLElement[] = [];

/** Labels are used again, as each is wanted in a frame that has much else to do. */
function nextLabel(): HTMLElement {
  const label = labels.length < MOST_LABELS ? createLabel() : labels.shift()!;
  labels.push(label);
  return label;
}

function createLabel(): HTMLElement {
  const label = Object.assign(document.createElement('div'), {
    className: 'floating-label',
    ariaHidden: 'true',
  });
  label.append('');
  label.addEventListener('animationend', () => label.remove());
  return label;
}

/** Throws a score or a word up from a place in the scene. It is page text, so it is crisp at any quality. */
export function floatLabel(stage: Stage, text: string, at: Readonly<Vec3>, style: LabelStyle = {}): void {
  const { colour = '#fff', scale = 1, half } = style;
  const camera: Camera = stage.cameras[half ?? 0]!;
  camera.updateMatrixWorld();
  projected.copy(at).project(camera).clampScalar(-0.8, 0.8);
  let [x, y] = [0.5 + projected.x / 2, 0.5 - projected.y / 2];
  if (half !== undefined && stage.size.x >= stage.size.y) x = (x + half) / 2;
  else if (half !== undefined) y = (y + half) / 2;
  const label = nextLabel();
  label.firstChild!.nodeValue = text;
  Object.assign(label.style, {
    left: `${x * 100}%`,
    top: `${y * 100}%`,
    color: colour,
    fontSize: `${scale * 2}rem`,
  });
  stage.renderer.domElement.after(label);
}
