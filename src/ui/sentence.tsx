import type { ComponentChildren, VNode } from 'preact';

interface SentenceProps {
  /** A translated message with tags such as `<key/>` in it. */
  readonly text: string;
  readonly parts: Readonly<Record<string, ComponentChildren>>;
}

/** A whole sentence with elements inside it, so that a translator can put them where the language needs them. */
export function Sentence({ text, parts }: SentenceProps): VNode {
  const pieces = text.split(/<(\w+)\/>/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return Object.hasOwn(parts, piece) ? parts[piece] : `<${piece}/>`;
  });
  return <>{pieces}</>;
}
