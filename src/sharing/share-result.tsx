import { Download, Image } from 'lucide-preact';
import { createPortal, type VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { attempt } from '#sim/files/attempt.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { type Replay, writeReplay } from '#sim/replay/format.ts';
import { Button } from '#ui/button.tsx';
import { Problems } from '#ui/import-dialog.tsx';
import { drawResultCard, type ResultFacts } from '#ui/result-card.ts';
import { ShareDialog } from '#ui/share-dialog.tsx';

export interface Result {
  readonly replay: Replay;
  readonly facts: ResultFacts;
}

interface ShareResultProps {
  readonly stage: Services['stage'];
  readonly result: Result;
  onClose(): void;
}

/** A challenge link, a picture and the replay's file. It lies over any card, and keeps its keys from the game. */
export function ShareResult({ stage, result: { replay, facts }, onClose }: ShareResultProps): VNode {
  const card = useRef<HTMLCanvasElement>(null);
  const [link] = useState(() => attempt(() => challengeAddress(replay)));
  useLayoutEffect(() => {
    stage.render(0);
    drawResultCard(card.current!, stage.renderer.domElement, facts);
  }, []);
  const name = `birdie-${[...facts.place].slice(0, 40).join('')}-${replay.result.score}`;
  const others = (
    <>
      <Button onClick={() => card.current!.toBlob((picture) => picture && download(`${name}.png`, picture))}>
        <Image size={20} /> Save picture
      </Button>
      <Button onClick={() => download(`${name}.json`, writeReplay(replay))}>
        <Download size={20} /> Save replay
      </Button>
    </>
  );
  return createPortal(
    // biome-ignore lint/a11y/noStaticElementInteractions: it only stops keys that the dialog has had.
    <div class="layer" onKeyDown={(event) => event.stopPropagation()}>
      <ShareDialog title="Challenge a friend" address={link.value} others={others} onClose={onClose}>
        <canvas
          ref={card}
          class="result-card"
          role="img"
          aria-label={`${facts.score} ${facts.unit}, ${facts.place}`}
        />
        {link.problem && <Problems heading="No link" text={link.problem} />}
      </ShareDialog>
    </div>,
    document.getElementById('overlay')!,
  );
}
