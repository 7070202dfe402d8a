import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { planFor } from '#flyer/play/plan.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { ModelProps } from './model.ts';

interface SeedDialogProps {
  readonly seed: string;
  change(seed: string): void;
  close(): void;
}

export function SeedSheet({ model }: ModelProps): VNode {
  const { mode, seed } = model.session.run.value.plan;
  const change = (typed: string): void => model.choose(planFor(mode === 'daily' ? 'endless' : mode, typed));
  return <SeedDialog seed={seed} change={change} close={() => model.closeSheet()} />;
}

export function SeedDialog({ seed, change, close }: SeedDialogProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  const accept = (): void => {
    const typed = field.current!.value;
    // A phone's keyboard adds a space after a word, which no friend would see.
    if (typed !== seed) change(typed.trim());
    close();
  };
  useEffect(() => {
    field.current!.focus();
    field.current!.select();
  }, []);
  return (
    <Dialog title="Seed" onClose={close}>
      <p class="fly-note">Any text makes a course, and the same text makes the same one for a friend.</p>
      <input
        ref={field}
        class="text-field"
        aria-label="Seed"
        defaultValue={seed}
        autoCapitalize="off"
        autoCorrect="off"
        spellcheck={false}
        enterKeyHint="go"
        onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && accept()}
      />
      <Button primary onClick={accept}>
        Use this seed
      </Button>
      <Button onClick={close}>Cancel</Button>
    </Dialog>
  );
}
