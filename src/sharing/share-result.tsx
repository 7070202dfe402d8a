import { Download, Image } from 'lucide-preact';
import { createPortal, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { attempt } from '#sim/files/attempt.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { type Replay, writeReplay } from '#sim/replay/format.ts';
import { Button } from '#ui/button.tsx';
import { fontChanges } from '#ui/font-changes.ts';
import { ProblemList } from '#ui/import-dialog.tsx';
import { drawResultPicture, type ResultFacts } from '#ui/result-picture.ts';
import { ShareDialog } from '#ui/share-dialog.tsx';

export interface SharedResult {
  readonly replay: Replay;
  /** Worded anew when the language changes. */
  facts(): ResultFacts;
}

interface ShareResultProps {
  readonly stage: Services['stage'];
  readonly result: SharedResult;
  onClose(): void;
}

/** A challenge link, a picture and the replay's file. It lies over any card, and keeps its keys from the game. */
export function ShareResult({ stage, result, onClose }: ShareResultProps): VNode {
  const { replay } = result;
  const facts = useMemo(result.facts, [i18n.locale]);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [link] = useState(() => attempt(() => challengeAddress(replay)));
  useLayoutEffect(() => {
    stage.render(0);
    drawResultPicture(canvas.current!, stage.renderer.domElement, facts);
  }, [facts, fontChanges.value]);
  const name = `birdie-${[...facts.place].slice(0, 40).join('')}-${replay.result.score}`;
  const others = (
    <>
      <Button
        onClick={() => canvas.current!.toBlob((picture) => picture && download(`${name}.png`, picture))}
      >
        <Image size={20} /> {i18n._('Save picture')}
      </Button>
      <Button onClick={() => download(`${name}.json`, writeReplay(replay))}>
        <Download size={20} /> {i18n._('Save replay')}
      </Button>
    </>
  );
  return createPortal(
    // biome-ignore lint/a11y/noStaticElementInteractions: it only stops keys that the dialog has had.
    <div class="topmost" onKeyDown={(event) => event.stopPropagation()}>
      <ShareDialog
        title={i18n._('Challenge a friend')}
        address={link.value}
        others={others}
        onClose={onClose}
      >
        <canvas
          ref={canvas}
          class="result-picture"
          role="img"
          aria-label={i18n._({
            id: '{score} {unit}, {place}',
            comment: 'Such as "54 strokes, Meadow". The unit already agrees with the score.',
            values: { score: facts.score, unit: facts.unit, place: facts.place },
          })}
        />
        {link.error && <ProblemList heading={i18n._('No link')} text={explainFileError(link.error)} />}
      </ShareDialog>
    </div>,
    document.getElementById('overlay')!,
  );
}
