// The button that opens a day's leaderboard. A site that names no server does not show it.
import { signal } from '@preact/signals';
import { ListOrdered } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { BoardProblem } from '#protocol/board-client.ts';
import type { BoardId } from '#protocol/boards.ts';
import type { Claim } from '#sim/replay/format.ts';
import { HudButton } from '#ui/button.tsx';
import type { BoardDialog } from './dialog.tsx';

/** The latest answer, so that the button is there at once on later screens. */
const hasServer = signal(false);

interface BoardButtonProps extends BoardId {
  readonly services: Services;
  /** The play that has just ended, which the board then offers to post. It is asked once, as the button appears. */
  result?(): Claim;
  /** Gives the keys back to the game, where Space means "fly". */
  readonly releaseFocus?: boolean;
}

export function BoardButton(props: BoardButtonProps): VNode | null {
  const { services, game, day, result, releaseFocus } = props;
  const [opened, setOpened] = useState<{ readonly Dialog: typeof BoardDialog }>();
  const [unfit, setUnfit] = useState<BoardProblem>();
  useLayoutEffect(() => {
    const claim = result?.();
    // This goes on even if the player leaves at once, so that their best can be posted later.
    import('#protocol/config.ts').then(async ({ findServer }) => {
      const { missing } = await findServer(document.baseURI);
      hasServer.value = missing !== 'not-named';
      if (!claim || !hasServer.peek()) return;
      const { keepResult } = await import('./own-results.ts');
      setUnfit(keepResult(services.saves, { game, day }, claim));
    });
  }, [game, day]);
  if (!hasServer.value) return null;
  const open = async (): Promise<void> => setOpened({ Dialog: (await import('./dialog.tsx')).BoardDialog });
  return (
    <>
      <HudButton class="button board-button" releaseFocus={releaseFocus} onClick={open}>
        <ListOrdered size={20} /> {i18n._('Leaderboard')}
      </HudButton>
      {opened && (
        <opened.Dialog
          services={services}
          board={{ game, day }}
          unfit={unfit}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
