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
  /** The same words in the language that now shows, for a question that is kept between renders. */
  reword?(): Omit<Question, 'run'> | undefined;
}

/** Cancel has the focus, so a repeated press loses nothing. */
export function QuestionDialog({
  question,
  onClose,
}: {
  readonly question: Question;
  onClose(): void;
}): VNode {
  const { title, text, yes } = question.reword?.() ?? question;
  const agree = (): void => {
    onClose();
    question.run();
  };
  return (
    <Dialog title={title} width={420} onClose={onClose}>
      <p style={{ textAlign: 'center' }}>{text}</p>
      <footer class="button-row">
        <Button onClick={agree}>{yes}</Button>
        <Button primary onClick={onClose}>
          {i18n._('Cancel')}
        </Button>
      </footer>
    </Dialog>
  );
}
