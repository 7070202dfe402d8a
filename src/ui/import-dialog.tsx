import { FolderOpen, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { type Incoming, listenForDropAndPaste } from './drop-and-paste.ts';
import './sharing.css';

interface ImportDialogProps {
  readonly title: string;
  /** Such as "Drop a course here". */
  readonly prompt: string;
  /** Set for files that no link can hold: the types that the picker offers. */
  readonly accept?: string;
  /** What was wrong with something that arrived before the dialog opened. */
  readonly problem?: LazyText;
  /** Resolves to its problems, one on each line, or to nothing if it was accepted. */
  onIncoming(incoming: Incoming): Promise<LazyText | undefined>;
  onClose(): void;
}

export function ProblemList({ heading, text }: { readonly heading: string; readonly text: string }): VNode {
  return (
    <div class="problem-list" role="alert">
      <b>
        <TriangleAlert size={18} /> {heading}
      </b>
      {text.split('\n').map((line, index) => (
        <p key={index}>{line}</p>
      ))}
    </div>
  );
}

/** Takes a file or a link by picker, drop or paste, and stays open to say what is wrong with it. */
export function ImportDialog({
  title,
  prompt,
  accept,
  problem: first,
  onIncoming,
  onClose,
}: ImportDialogProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState(() => first);
  const take = (incoming: Incoming): boolean => {
    onIncoming(incoming).then((found) => setProblem(() => found));
    return true;
  };
  useLayoutEffect(() => {
    const closed = new AbortController();
    listenForDropAndPaste(take, { capture: true, signal: closed.signal });
    return () => closed.abort();
  });
  const pick = ({ currentTarget }: { readonly currentTarget: HTMLInputElement }): void => {
    if (currentTarget.files?.[0]) take(currentTarget.files[0]);
    // The same file may be chosen again once it is mended.
    currentTarget.value = '';
  };
  return (
    <Dialog title={title} width={480} onClose={onClose}>
      {problem && <ProblemList heading={i18n._('That could not be opened')} text={problem()} />}
      <div class="drop-zone">
        <p>{prompt}</p>
        <Button primary gesture="file" onClick={() => picker.current!.click()}>
          <FolderOpen size={20} /> {i18n._('Choose a file')}
        </Button>
        <input ref={picker} type="file" accept={accept} hidden onChange={pick} />
      </div>
      {!accept && (
        <input
          class="text-field"
          aria-label={i18n._('Paste a link')}
          placeholder={i18n._('…or paste a link here')}
          enterKeyHint="go"
          onKeyDown={({ key, currentTarget: { value } }) => key === 'Enter' && value && take(value)}
        />
      )}
      <Button onClick={onClose}>{i18n._('Close')}</Button>
    </Dialog>
  );
}
