import type { ComponentChildren, VNode } from 'preact';

/** Key caps, then what they do. */
export function Prompt({
  keys,
  children,
}: {
  readonly keys: readonly string[];
  readonly children?: ComponentChildren;
}): VNode {
  return (
    <span class="prompt">
      {keys.map((key) => (
        <kbd key={key} class="key">
          {key}
        </kbd>
      ))}
      {children && <span>{children}</span>}
    </span>
  );
}
