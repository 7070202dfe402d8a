import type { VNode } from 'preact';
import type { PlaneModelId } from '#flyer/view/plane/outfits.ts';

const WING = 'M0-2h26q3 0 3 2t-3 2H0Z';
const FIN = 'M0-15q2 0 2.5 4L3-3H0Z';
const WHEEL = 'M2 4l2-1 5 7-2 1ZM6 11a2.4 4 0 0 1 4.8 0v1A2.4 4 0 0 1 6 12Z';

/** The right half of each plane, seen from ahead, where they differ most. The fuselage is drawn over it. */
const HALVES: Readonly<Record<PlaneModelId, readonly string[]>> = {
  sparrow: [WING, FIN, WHEEL],
  bumble: ['M0 1h24q3 0 3 2t-3 2H0Z', 'M0-14h26q3 0 3 2t-3 2H0Z', 'M6-11h2V2H6ZM19-11h2V2h-2Z', WHEEL],
  puffin: [WING, FIN, 'M12 1h2v8h-2Z', 'M7 8h12q0 6-6 8-6-2-6-8Z'],
  swift: ['M0-3 27 1v2L0 4Z', 'M0-3 11-15q3 0 2 3L4 0Z', 'M24 2a3 3 0 1 1 0 .1Z', 'M0-10q4 1 4 6H0Z'],
  heron: [WING, 'M10 0a4.5 4.5 0 1 1 0 .1Z', 'M13-3v-10q1.5-4 3 0v10Z', 'M0-9h20v2H0Z'],
};

export function PlaneIcon({ model }: { readonly model: PlaneModelId }): VNode {
  return (
    <svg class="fly-plane-icon" viewBox="-31 -17 62 34" fill="currentColor" aria-hidden="true">
      {[1, -1].map((side) =>
        HALVES[model].map((path) => <path key={side + path} d={path} transform={`scale(${side} 1)`} />),
      )}
      <circle r="7" />
      <circle r="2.4" fill="var(--paper)" />
    </svg>
  );
}
