import type { VNode } from 'preact';

/** The outcome of what the player just did. It is read out, and brought into view on a page that scrolls. */
export function SettingsAlert({ text }: { readonly text: string }): VNode {
  return (
    <p ref={(note) => note?.scrollIntoView({ block: 'nearest' })} class="settings-alert" role="alert">
      {text}
    </p>
  );
}
