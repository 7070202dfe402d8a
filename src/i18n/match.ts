function baseOf(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0]!;
}

/** The first wish that is offered, in its own region or else in another: `de-AT` gets `de`, and `pt` gets `pt-BR`. */
export function matchLanguage(wishes: readonly string[], offered: readonly string[]): string | undefined {
  return wishes
    .map(
      (wish) =>
        offered.find((code) => code.toLowerCase() === wish.toLowerCase()) ??
        offered.find((code) => baseOf(code) === baseOf(wish)),
    )
    .find(Boolean);
}
