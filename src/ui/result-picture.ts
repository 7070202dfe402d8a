// The picture of a result that a player can save and send.
import { i18n } from '#i18n/i18n.ts';

/** What a round or a flight came to, in words. */
export interface ResultFacts {
  readonly game: string;
  /** The course's name or the seed: a user's text. */
  readonly place: string;
  readonly score: string;
  readonly unit: string;
  readonly detail: string;
  /** Whatever makes the score unlike an ordinary one. */
  readonly notes: readonly string[];
  /** Whether `score` is a figure that nobody sets out to beat, such as a calm flight's time. */
  readonly unscored?: boolean;
  /** What the picture must not crop away, in shares of the scene from its top left. */
  readonly focus?: { readonly x: number; readonly y: number };
}

const WIDTH = 1200;
const HEIGHTS = { wide: 675, upright: 1000 };
const BAND_HEIGHT = 190;
const MARGIN = 44;

function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** Draws one line, cut short to fit `maxWidth`, and returns its width. */
function drawText(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  font: string,
  colour: string,
  maxWidth = WIDTH,
): number {
  Object.assign(context, { font: `${font} ${token('font')}`, fillStyle: token(colour) });
  const letters = [...text.slice(0, 200)];
  let shown = letters.join('');
  while (context.measureText(shown).width > maxWidth && letters.pop()) shown = `${letters.join('')}…`;
  context.fillText(shown, x, y);
  return context.measureText(shown).width;
}

function drawTag(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  face: string,
  ink: string,
): number {
  context.font = `600 32px ${token('font')}`;
  const width = context.measureText(text).width + 48;
  context.fillStyle = token(face);
  context.beginPath();
  context.roundRect(x, y, width, 56, 28);
  context.fill();
  drawText(context, text, x + 24, y + 39, '600 32px', ink);
  return width;
}

/** The offset that brings a share of the scene's length as near the middle of the frame as the scene's edges allow. */
function cropAround(share: number, length: number, frame: number): number {
  return Math.min(0, Math.max(frame - length, frame / 2 - share * length));
}

/** The scene as it is now, over a band with the score. A 3D canvas can be read only in the task that drew it. */
export function drawResultPicture(
  canvas: HTMLCanvasElement,
  scene: HTMLCanvasElement,
  facts: ResultFacts,
): void {
  const upright = scene.height > scene.width;
  const height = upright ? HEIGHTS.upright : HEIGHTS.wide;
  const top = height - BAND_HEIGHT;
  const context = Object.assign(canvas, { width: WIDTH, height }).getContext('2d', {
    willReadFrequently: true,
  })!;
  const scale = Math.max(WIDTH / scene.width, top / scene.height);
  const [wide, tall] = [scene.width * scale, scene.height * scale];
  const { focus } = facts;
  const left = focus ? cropAround(focus.x, wide, WIDTH) : (WIDTH - wide) / 2;
  context.drawImage(scene, left, focus ? cropAround(focus.y, tall, top) : (top - tall) * 0.6, wide, tall);
  context.fillStyle = token('cream');
  context.fillRect(0, top, WIDTH, BAND_HEIGHT);
  context.fillStyle = token('coral');
  context.fillRect(0, top - 4, WIDTH, 10);

  drawTag(context, i18n._('Birdie · {game}', { game: facts.game }), MARGIN, 36, 'coral-deep', 'paper');
  for (const [row, note] of facts.notes.entries())
    drawTag(context, note, MARGIN, top - 84 - 66 * row, 'ink', 'paper');
  let x = MARGIN + drawText(context, facts.score, MARGIN, top + 142, '680 124px', 'ink', 520) + 14;
  x += drawText(context, facts.unit, x, top + 142, '560 40px', 'ink-soft') + MARGIN;
  context.textAlign = 'right';
  drawText(context, facts.place, WIDTH - MARGIN, top + 92, '640 54px', 'ink', WIDTH - MARGIN - x);
  drawText(context, facts.detail, WIDTH - MARGIN, top + 142, '500 34px', 'ink-soft', WIDTH - MARGIN - x);
}
