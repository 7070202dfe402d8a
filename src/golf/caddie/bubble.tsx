import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { GolfAction } from '#golf/play/bindings.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Actions } from '#platform/input/actions.ts';
import { HudButton } from '#ui/button.tsx';
import './bubble.css';
import type { Caddie } from './caddie.ts';

const ANSWER_ACTIONS = ['firstAnswer', 'secondAnswer'] as const;

function Portrait(): VNode {
  return (
    <svg class="caddie-portrait" viewBox="0 0 64 64" aria-hidden="true">
      <path d="M9 40 1 31l12 1z" fill="#2268bd" />
      <ellipse cx="32" cy="38" rx="24" ry="23" fill="#5db2f5" />
      <ellipse cx="37" cy="48" rx="16" ry="12" fill="#fffdf7" />
      <path d="M12 40q13-5 15 6-8 10-15-6" fill="#2268bd" />
      <path d="M11 25Q12 7 33 7q15 0 19 12l9 4q-26-3-50 2" fill="#ff6b57" />
      <circle cx="32" cy="7" r="4" fill="#fffdf7" />
      <circle cx="34" cy="31" r="3.2" fill="#23395b" />
      <circle cx="49" cy="30" r="3" fill="#23395b" />
      <path d="m39 34 13 3-11 6q-4-4-2-9" fill="#ffb020" />
    </svg>
  );
}

/** `keys` names the keys, and is left out on a touch screen. */
export function CaddieBubble({
  caddie,
  keys,
}: {
  readonly caddie: Caddie;
  readonly keys?: Actions<GolfAction>;
}): VNode | null {
  const line = caddie.speech.value?.line;
  if (!line) return null;
  const values = { putt: keys?.label('putt') ?? i18n._('Putt'), morePower: keys?.label('morePower') };
  const text = i18n._(line.text.id, values);
  return (
    <aside class="caddie card" aria-label={i18n._('Caddie')}>
      <Portrait />
      <p key={text} role="status">
        {[...text].map((letter, at) => (
          <span key={at} style={{ '--at': at }}>
            {letter}
          </span>
        ))}
      </p>
      <HudButton class="caddie-skip" label={i18n._('Skip the caddie')} onClick={() => caddie.dismiss()}>
        <X size={18} />
      </HudButton>
      <div class="caddie-answers">
        {line.answers.map((answer, index) => (
          <HudButton key={answer.text.id} onClick={() => caddie.answer(index)}>
            {keys && <kbd class="key">{keys.label(ANSWER_ACTIONS[index]!)}</kbd>}
            {i18n._(answer.text)}
          </HudButton>
        ))}
      </div>
    </aside>
  );
}
