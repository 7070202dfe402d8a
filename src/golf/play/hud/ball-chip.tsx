import { Star } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { BallLook } from '#golf/view/balls/looks.ts';
import { skinColour } from '#golf/view/balls/skins.ts';
import { i18n } from '#i18n/i18n.ts';
import { fromAxisAngle, quat, rotate } from '#sim/core/quat.ts';
import { normalize, vec3 } from '#sim/core/vec3.ts';
import './ball-chip.css';

const PIXELS = 64;
/** Shows both a pole and the equator, where the patterns differ. */
const TIPPED = fromAxisAngle(quat(), normalize(vec3(), vec3(-1, -0.35, 0.3)), 0.75);

function paintBall(context: CanvasRenderingContext2D, look: BallLook): void {
  const image = context.createImageData(PIXELS, PIXELS);
  const point = vec3();
  for (let at = 0; at < PIXELS * PIXELS; at++) {
    const x = (2 * (at % PIXELS) + 1) / PIXELS - 1;
    const y = 1 - (2 * Math.floor(at / PIXELS) + 1) / PIXELS;
    const z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
    const colour = skinColour(look, rotate(point, { x, y, z }, TIPPED));
    const light = 0.82 + 0.22 * (0.5 * y - 0.4 * x + 0.75 * z);
    image.data.set(
      [(colour >> 16) * light, ((colour >> 8) & 255) * light, (colour & 255) * light, 255],
      4 * at,
    );
  }
  context.putImageData(image, 0, 0);
}

/** A small picture of a ball, from the same skin as the real one. */
export function BallChip({
  look: { colour, pattern },
}: {
  readonly look: Pick<BallLook, 'colour' | 'pattern'>;
}): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    paintBall(canvas.current!.getContext('2d', { willReadFrequently: true })!, {
      colour,
      pattern,
      trail: 'plain',
    });
  }, [colour, pattern]);
  return <canvas ref={canvas} class="ball-chip" width={PIXELS} height={PIXELS} />;
}

export function Stars({ count }: { readonly count: number }): VNode {
  return (
    <span class="stars" role="img" aria-label={i18n._('{count, number} of 3 stars', { count })}>
      {[0, 1, 2].map((star) => (
        <Star key={star} class={star < count ? 'won' : undefined} style={{ '--at': star }} />
      ))}
    </span>
  );
}
