import { BREAKPOINTS } from '#ui/breakpoints.ts';

/** Writes out each `(--name)` in a media or container query. */
export function expandBreakpoints(query: string): string {
  return query.replace(/\(--([\w-]+)\)/g, (_, name: string) => {
    if (!Object.hasOwn(BREAKPOINTS, name)) throw new Error(`There is no breakpoint named --${name}.`);
    return BREAKPOINTS[name as keyof typeof BREAKPOINTS];
  });
}

function expandRule(rule: { params: string }): void {
  rule.params = expandBreakpoints(rule.params);
}

/** A PostCSS plugin. `@custom-media` would have to be declared again in every style sheet that a script imports. */
export const breakpoints = {
  postcssPlugin: 'breakpoints',
  AtRule: { media: expandRule, container: expandRule },
};
