// Finds a link in text that a chat app may have mangled. It has no imports, so that every screen can afford it.

export const LINK_KINDS = ['course', 'challenge'] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** The most characters in a link that every browser opens. */
export const MAX_LINK_LENGTH = 2_000_000;

interface FoundLink<Kind extends string = LinkKind> {
  readonly kind: Kind;
  /** It runs on into whatever followed the link: only its own length says where it ends. */
  readonly payload: string;
}

/** Undoes percent-encoding, twice over too, and drops line breaks, quote marks, escapes and invisible characters. */
function unmangle(text: string): string {
  return text
    .slice(0, 3 * MAX_LINK_LENGTH)
    .replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/[^\w#/-]+/g, '');
}

/** A file's text is never a link, even if one stands in a comment or a name. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\/\*|\/\/)/.test(text);
}

/** The first link to a course or a challenge. */
export function findLink(text: string): FoundLink | undefined {
  return findLinkOf(LINK_KINDS, text);
}

export function findTuningLink(text: string): FoundLink<'tuning'> | undefined {
  return findLinkOf(['tuning'], text);
}

function findLinkOf<Kind extends string>(kinds: readonly Kind[], text: string): FoundLink<Kind> | undefined {
  if (looksLikeJson(text)) return undefined;
  const cleaned = unmangle(text);
  const start = new RegExp(`#/?(${kinds.join('|')})(?:/|$)`, 'i').exec(cleaned);
  if (!start) return undefined;
  const payload = cleaned.slice(start.index + start[0].length).replace(/[#/].*/, '');
  return { kind: start[1]!.toLowerCase() as Kind, payload };
}

export function addressOfLink({ kind, payload }: FoundLink<string>): string {
  return `#/${kind}/${payload}`;
}
