import { Check, type LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Tone } from './banner-queue.ts';

interface PromptProps {
  readonly keys?: readonly string[];
  /** For a gesture, which has no key. */
  readonly icon?: LucideIcon;
  readonly children?: ComponentChildren;
}

/** Key caps or an icon, then what they do. */
export function Prompt({ keys = [], icon: Icon, children }: PromptProps): VNode {
  return (
    <span class="prompt">
      {Icon && <Icon size={20} />}
      {[...new Set(keys)].map((key) => (
        <kbd key={key} class="key">
          {key}
        </kbd>
      ))}
      {children && <span>{children}</span>}
    </span>
  );
}

interface HintProps {
  /** Prompts, words or small buttons. */
  readonly children: ComponentChildren;
  /** For placing it. Without one, it stands at the bottom middle of its parent. */
  readonly class?: string;
  readonly tone?: Tone;
  /** Ticks off a lesson that the player has just followed. */
  readonly done?: boolean;
}

/** A line that says what the player can do now. */
export function Hint({ children, tone, done, class: place = 'bottom-middle' }: HintProps): VNode {
  return (
    <div class={`pill hint ${place}`} data-tone={done ? 'good' : tone}>
      {children}
      {done && <Check size={22} aria-label={i18n._({ id: 'state.done', message: 'Done' })} />}
    </div>
  );
}
