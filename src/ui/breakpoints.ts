/**
 * The only window sizes that a layout may change at. A style sheet names one as a custom media query, such as
 * `@media (--narrow)`, and the build writes it out.
 */
export const BREAKPOINTS = {
  /** A phone held upright. */
  narrow: '(max-width: 600px)',
  /** Anything less than a laptop's width. */
  medium: '(max-width: 1100px)',
  /** A phone held sideways. */
  short: '(max-height: 480px)',
  /** Anything less than a laptop's height. */
  low: '(max-height: 700px)',
  /** The smallest phones either way up, and a small frame in another page. */
  tiny: '((max-width: 374px) or (max-height: 374px))',
  /** For a part that shrinks with its card: it has room for one line of text, or for none. */
  'one-line': '(max-height: 53px)',
  'no-line': '(max-height: 19px)',
  /** For a card that is as wide as a phone held upright. */
  'phone-card': '((min-width: 301px) and (max-width: 439px))',
} as const;
