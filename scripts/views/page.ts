// Runs in the browser, for scripts/views.ts: views of holes.
import { ViewPoser } from './poser.ts';
import type { ViewRequest } from './shots.ts';
import { sheetDrawer } from './studio.ts';

export const drawSheet = sheetDrawer<ViewRequest>((services) => {
  const poser = new ViewPoser(services);
  return async (view) => {
    const remark = await poser.pose(view);
    return {
      name: `${view.course} ${view.hole} ${view.kind === 'tee' ? poser.hole.name : view.kind}`,
      remark,
    };
  };
});
