// Runs in the browser, for scripts/views.ts. It draws only the frames that are asked for.
import type { QualityLevel } from '#platform/render/quality.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import type { Services } from '#platform/screen.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';

export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly quality: QualityLevel;
  /** A media type, such as `image/png`. */
  readonly type: string;
  readonly labelled: boolean;
}

/** Arranges the scene for a view, and gives its label and any remark on it. */
type Pose<View> = (view: View) => Promise<{ name: string; remark?: string | undefined }>;

function write(pen: CanvasRenderingContext2D, text: string, x: number, y: number): void {
  pen.font = 'bold 12px sans-serif';
  pen.fillStyle = '#14223ecc';
  pen.fillRect(x, y, pen.measureText(text).width + 10, 18);
  pen.fillStyle = '#fff';
  pen.fillText(text, x + 5, y + 13);
}

/** A function that gives views in rows, as a data address, and logs what each cost. */
export function sheetDrawer<View>(
  open: (services: Pick<Services, 'stage' | 'tunables'>) => Pose<View>,
): (views: readonly View[], sheet: Sheet) => Promise<string> {
  const tunables = new TunableRegistry();
  const environment = tunables.of(ENVIRONMENT).values;
  // They are kept from one sheet to the next, with their shaders and their quality.
  let stage: Stage | undefined;
  let pose: Pose<View> | undefined;
  return async (views, sheet) => {
    const { width, height, quality } = sheet;
    stage ??= new Stage(await createRenderer('webgl'), quality, environment);
    pose ??= open({ stage, tunables });
    const columns = Math.min(sheet.columns, views.length);
    const size = { width: columns * width, height: Math.ceil(views.length / columns) * height };
    const canvas = Object.assign(document.createElement('canvas'), size);
    const pen = canvas.getContext('2d', { willReadFrequently: true })!;
    stage.resize(width, height);
    for (const [index, view] of views.entries()) {
      // The first pose sets the weather, which the sun follows when it is drawn, and the shadows follow the sun.
      await pose(view);
      stage.atmosphere.update(0, environment);
      const { name, remark } = await pose(view);
      await new Promise(requestAnimationFrame);
      stage.render(0);
      const [x, y] = [(index % columns) * width, Math.floor(index / columns) * height];
      const { drawCalls, triangles } = stage.renderer.info.render;
      pen.drawImage(stage.renderer.domElement, x, y, width, height);
      if (sheet.labelled) write(pen, name, x, y);
      console.log(`${name}: ${drawCalls} draw calls, ${triangles} triangles${remark ? `, ${remark}` : ''}`);
    }
    return canvas.toDataURL(sheet.type, 0.72);
  };
}
