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
}

const WIDTH = 1200;
const HEIGHTS = { wide: 675, upright: 1000 };
const BAND = 190;
const MARGIN = 44;

type Pen = CanvasRenderingContext2D;

function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** Draws one line, shortened to `room`, and gives its width. */
function write(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  font: string,
  colour: string,
  room = WIDTH,
): number {
  Object.assign(pen, { font: `${font} ${token('font')}`, fillStyle: token(colour) });
  const letters = [...text.slice(0, 200)];
  let shown = letters.join('');
  while (pen.measureText(shown).width > room && letters.pop()) shown = `${letters.join('')}…`;
  pen.fillText(shown, x, y);
  return pen.measureText(shown).width;
}

function tag(pen: Pen, text: string, x: number, y: number, face: string, ink: string): number {
  pen.font = `600 32px ${token('font')}`;
  const width = pen.measureText(text).width + 48;
  pen.fillStyle = token(face);
  pen.beginPath();
  pen.roundRect(x, y, width, 56, 28);
  pen.fill();
  write(pen, text, x + 24, y + 39, '600 32px', ink);
  return width;
}

/** The scene as it is now, over a band with the score. A 3D canvas can be read only in the task that drew it. */
export function drawResultCard(card: HTMLCanvasElement, scene: HTMLCanvasElement, facts: ResultFacts): void {
  const upright = scene.height > scene.width;
  const height = upright ? HEIGHTS.upright : HEIGHTS.wide;
  const top = height - BAND;
  const pen = Object.assign(card, { width: WIDTH, height }).getContext('2d', { willReadFrequently: true })!;
  const scale = Math.max(WIDTH / scene.width, top / scene.height);
  const [wide, tall] = [scene.width * scale, scene.height * scale];
  pen.drawImage(scene, (WIDTH - wide) / 2, (top - tall) * 0.6, wide, tall);
  pen.fillStyle = token('cream');
  pen.fillRect(0, top, WIDTH, BAND);
  pen.fillStyle = token('coral');
  pen.fillRect(0, top - 4, WIDTH, 10);

  tag(pen, `Birdie · ${facts.game}`, MARGIN, 36, 'coral-deep', 'paper');
  for (const [row, note] of facts.notes.entries())
    tag(pen, note, MARGIN, top - 84 - 66 * row, 'ink', 'paper');
  let x = MARGIN + write(pen, facts.score, MARGIN, top + 142, '680 124px', 'ink', 520) + 14;
  x += write(pen, facts.unit, x, top + 142, '560 40px', 'ink-soft') + MARGIN;
  pen.textAlign = 'right';
  write(pen, facts.place, WIDTH - MARGIN, top + 92, '640 54px', 'ink', WIDTH - MARGIN - x);
  write(pen, facts.detail, WIDTH - MARGIN, top + 142, '500 34px', 'ink-soft', WIDTH - MARGIN - x);
}
