/** Text being typed, on each side of the caret, in whole characters so that no emoji is cut in two. */
export interface Draft {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

function charactersOf(text: string): string[] {
  return [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
}

export function draftOf(text: string): Draft {
  return { before: charactersOf(text), after: [] };
}

export function textOf({ before, after }: Draft): string {
  return before.join('') + after.join('');
}

/** Inserts as much as fits. `maxLength` is in UTF-16 units, like a field's. */
export function insert(draft: Draft, text: string, maxLength: number): Draft {
  let room = maxLength - textOf(draft).length;
  const fitting = charactersOf(text).filter(({ length }) => {
    room -= length;
    return room >= 0;
  });
  return { ...draft, before: [...draft.before, ...fitting] };
}

export function deleteBack(draft: Draft): Draft {
  return { ...draft, before: draft.before.slice(0, -1) };
}

export function moveCaret({ before, after }: Draft, by: number): Draft {
  const [all, at] = [[...before, ...after], Math.max(0, before.length + by)];
  return { before: all.slice(0, at), after: all.slice(at) };
}
