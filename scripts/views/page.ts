// Runs in the browser, for scripts/views.ts. It draws only the frames that are asked for.
import type { QualityLevel } from '#platform/render/quality.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { ViewPoser } from './poser.ts';
import type { ViewRequest } from './shots.ts';

export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly quality: QualityLevel;
  /** A media type, such as `image/png`. */
  readonly type: string;
  readonly labelled: boolean;
}

function write(pen: CanvasRenderingContext2D, text: string, x: number, y: number): void {
  pen.font = 'bold 12px sans-serif';
  pen.fillStyle = '#14223ecc';
  pen.fillRect(x, y, pen.measureText(text).width + 10, 18);
  pen.fillStyle = '#fff';
  pen.fillText(text, x + 5, y + 13);
}

const tunables = new TunableRegistry();
/** It is kept from one sheet to the next, with its shaders and its quality. */
let studio: { readonly stage: Stage; readonly poser: ViewPoser } | undefined;

async function openStudio(quality: QualityLevel): Promise<NonNullable<typeof studio>> {
  const stage = new Stage(await createRenderer('webgl'), quality, tunables.of(ENVIRONMENT).values);
  return { stage, poser: new ViewPoser({ stage, tunables }) };
}

/** The views in rows, as a data address. It logs what each cost. */
export async function drawSheet(views: readonly ViewRequest[], sheet: Sheet): Promise<string> {
  const { width, height, quality } = sheet;
  studio ??= await openStudio(quality);
  const { stage, poser } = studio;
  const columns = Math.min(sheet.columns, views.length);
  const size = { width: columns * width, height: Math.ceil(views.length / columns) * height };
  const canvas = Object.assign(document.createElement('canvas'), size);
  const pen = canvas.getContext('2d', { willReadFrequently: true })!;
  stage.resize(width, height);
  for (const [index, view] of views.entries()) {
    // The first pose sets the weather, which the sun follows when it is drawn, and the shadows follow the sun.
    await poser.pose(view);
    stage.atmosphere.update(0, tunables.of(ENVIRONMENT).values);
    const remark = await poser.pose(view);
    await new Promise(requestAnimationFrame);
    stage.render(0);
    const [x, y] = [(index % columns) * width, Math.floor(index / columns) * height];
    const name = `${view.course} ${view.hole} ${view.kind === 'tee' ? poser.hole.name : view.kind}`;
    const { drawCalls, triangles } = stage.renderer.info.render;
    pen.drawImage(stage.renderer.domElement, x, y, width, height);
    if (sheet.labelled) write(pen, name, x, y);
    console.log(`${name}: ${drawCalls} draw calls, ${triangles} triangles${remark ? `, ${remark}` : ''}`);
  }
  return canvas.toDataURL(sheet.type, 0.72);
}
