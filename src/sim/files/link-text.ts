// Finding a link in what a chat app has made of it. It is light, so that every screen can watch for one.

export const LINK_KINDS = ['course', 'challenge'] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** What browsers are sure to open. */
export const LONGEST_LINK = 2_000_000;

interface FoundLink {
  readonly kind: LinkKind;
  /** It runs on into whatever followed the link: only its own length says where it ends. */
  readonly payload: string;
}

const START = new RegExp(`#/?(${LINK_KINDS.join('|')})(?:/|$)`, 'i');

/** Undoes percent-encoding, twice over too, and drops line breaks, quote marks, escapes and invisible characters. */
function squeeze(text: string): string {
  return text
    .slice(0, 3 * LONGEST_LINK)
    .replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/[^\w#/-]+/g, '');
}

/** A file's text is never a link, even if one stands in a comment or a name. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\/\*|\/\/)/.test(text);
}

export function findLink(text: string): FoundLink | undefined {
  if (looksLikeJson(text)) return undefined;
  const squeezed = squeeze(text);
  const start = START.exec(squeezed);
  if (!start) return undefined;
  const payload = squeezed.slice(start.index + start[0].length).replace(/[#/].*/, '');
  return { kind: start[1]!.toLowerCase() as LinkKind, payload };
}

export function addressOfLink({ kind, payload }: FoundLink): string {
  return `#/${kind}/${payload}`;
}
