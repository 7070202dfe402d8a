import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { Button } from '#ui/button.tsx';
import { CopyButton } from '#ui/copy-button.tsx';
import { Dialog, showDialog } from '#ui/dialog.tsx';
import { linkTo, SendButton } from '#ui/link-field.tsx';
import { adviceOn } from '#ui/share-dialog.tsx';
import type { DailyPlay } from './record.ts';
import { DAILIES } from './save.ts';
import { playAddress, resultLines } from './words.ts';

interface ShareTextProps {
  readonly saves: Saves;
  readonly play: DailyPlay;
  onClose(): void;
}

function ShareText({ saves, play, onClose }: ShareTextProps): VNode {
  const link = linkTo(playAddress(play));
  const lines = resultLines(play, saves.read(DAILIES).value);
  const text = [...lines, link].join('\n');
  return (
    <Dialog title={i18n._('Share result')} width={440} onClose={onClose}>
      <p class="daily-text">
        {lines.map((line) => (
          <span key={line}>{line}</span>
        ))}
        <span translate={false}>{link}</span>
      </p>
      <p class="note">{adviceOn(link)}</p>
      <div class="button-row">
        <CopyButton key={text} primary text={text} label={i18n._('Copy text')} />
        <SendButton data={{ text }} />
        <Button onClick={onClose}>{i18n._('Close')}</Button>
      </div>
    </Dialog>
  );
}

export function showShareText(saves: Saves, play: DailyPlay): void {
  showDialog((close) => <ShareText saves={saves} play={play} onClose={close} />);
}
