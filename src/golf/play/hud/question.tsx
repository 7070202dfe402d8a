import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';

/** What is asked before something that cannot be undone. */
export interface Question {
  readonly title: string;
  readonly text: string;
  /** The words on the button that does it. */
  readonly yes: string;
  run(): void;
}

/** Cancel has the focus, so a repeated press loses nothing. */
export function QuestionDialog({
  question,
  onClose,
}: {
  readonly question: Question;
  onClose(): void;
}): VNode {
  const agree = (): void => {
    onClose();
    question.run();
  };
  return (
    <Dialog title={question.title} width={420} onClose={onClose}>
      <p style={{ textAlign: 'center' }}>{question.text}</p>
      <footer class="button-row">
        <Button onClick={agree}>{question.yes}</Button>
        <Button primary onClick={onClose}>
          {i18n._('Cancel')}
        </Button>
      </footer>
    </Dialog>
  );
}
