/** Dotted, from the general to the particular: `weapon.rocket.homing` is also a `weapon.rocket` and a `weapon`. */
export type Tag = string;

export function isKindOf(tag: Tag, general: Tag): boolean {
  return tag === general || tag.startsWith(`${general}.`);
}

export function hasTag({ tags }: { readonly tags: readonly Tag[] }, general: Tag): boolean {
  return tags.some((tag) => isKindOf(tag, general));
}
