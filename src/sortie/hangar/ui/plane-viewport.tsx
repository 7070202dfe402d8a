import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import type { HangarScene } from '#sortie/hangar/scene/hangar-scene.ts';
import { windowRect } from '#ui/window-rect.ts';

const RADIANS_PER_PIXEL = 0.01;

/** The gap in the menus where the plane is seen. A drag across it turns the plane, and a press on a bed chooses its plot. */
export function PlaneViewport({ scene, inventory }: InventoryProps & { readonly scene: HangarScene }): VNode {
  const gap = useRef<HTMLDivElement>(null);
  const lastX = useRef(0);
  useLayoutEffect(() => {
    const measure = (): void => {
      const { x, y, width, height } = windowRect(gap.current!);
      scene.window = {
        x: x / innerWidth,
        y: y / innerHeight,
        width: width / innerWidth,
        height: height / innerHeight,
      };
    };
    const observer = new ResizeObserver(measure);
    observer.observe(gap.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div
      ref={gap}
      class="hangar-viewport"
      onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
        const plot = scene.plotAt(clientX / innerWidth, clientY / innerHeight);
        if (plot !== undefined) inventory.select({ plot });
        currentTarget.setPointerCapture(pointerId);
        lastX.current = clientX;
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return;
        scene.turn(RADIANS_PER_PIXEL * (clientX - lastX.current));
        lastX.current = clientX;
      }}
    />
  );
}
