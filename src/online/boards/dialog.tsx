// A day's leaderboard: its entries to watch or race, and the offer to post the player's own best.
import { ChevronLeft, ChevronRight, Clapperboard, Ghost, ShieldCheck, Upload } from 'lucide-preact';
import { createPortal, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { NameField } from '#online/name-field.tsx';
import { playerName, setPlayerName } from '#online/player-name.ts';
import type { Services } from '#platform/screen.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { today } from '#platform/today.ts';
import type { BoardProblem } from '#protocol/board-client.ts';
import { addDays, type BoardEntry, type BoardId, type BoardPage } from '#protocol/boards.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import './dialog.css';
import { BoardModel } from './model.ts';
import { type UnpostedResult, unpostedResult } from './own-results.ts';
import { boardTitle, explainBoardProblem, ownBestText } from './words.ts';

interface ModelProps {
  readonly model: BoardModel;
}

function Offer({ model, saves, result }: ModelProps & { saves: Saves; result: UnpostedResult }): VNode {
  const name = playerName(saves);
  const post = (): void => {
    // A suggested name becomes the player's own once they post under it.
    setPlayerName(saves, name);
    model.post(result, name);
  };
  return (
    <section class="board-offer">
      <h3>{ownBestText(result.game, result.score)}</h3>
      <NameField name={name} onChange={(typed) => setPlayerName(saves, typed)} />
      <Button primary onClick={post}>
        <Upload size={20} />
        <span aria-live="polite">
          {model.busy.value === 'posting'
            ? i18n._('Checking…')
            : i18n._({ id: 'Post', comment: 'A verb: send a score to the leaderboard.' })}
        </span>
      </Button>
      <small>{i18n._('Anyone on this server can then see this name and watch your play.')}</small>
    </section>
  );
}

function Row({ model, entry, own }: ModelProps & { entry: BoardEntry; own: boolean }): VNode {
  const { rank, name, score } = entry;
  return (
    <li class="board-entry" data-rank={rank} aria-current={own || undefined}>
      <span class="board-rank">{formatNumber(rank)}</span>
      <bdi translate={false}>{name}</bdi>
      <b>{formatNumber(score)}</b>
      <IconButton label={i18n._('Watch {name}', { name })} onClick={() => model.watch(entry)}>
        <Clapperboard size={20} />
      </IconButton>
      <IconButton label={i18n._('Race the ghost of {name}', { name })} onClick={() => model.race(entry)}>
        <Ghost size={20} />
      </IconButton>
    </li>
  );
}

function Entries({ model, page }: ModelProps & { page: BoardPage }): VNode {
  const { entries, entry: own, total, open } = page;
  if (total === 0)
    return (
      <p class="board-empty">
        {open ? i18n._('Nobody has posted yet. Be the first!') : i18n._('Nobody posted that day.')}
      </p>
    );
  const shown = own && !entries.some(({ id }) => id === own.id) ? [...entries, own] : entries;
  return (
    <>
      {own && (
        <p class="pill" data-tone="good" role="status">
          {i18n._('You are number {rank, number} of {total, number}', { rank: own.rank, total })}
        </p>
      )}
      <ol class="board-entries">
        {shown.map((entry) => (
          <Row key={entry.id} model={model} entry={entry} own={entry.id === own?.id} />
        ))}
      </ol>
      {entries.length < total && <Button onClick={() => model.read(true)}>{i18n._('Show more')}</Button>}
    </>
  );
}

interface BoardDialogProps {
  readonly services: Services;
  /** The board that it opens on. */
  readonly board: BoardId;
  /** Why the play that has just ended cannot be posted. */
  readonly unfit: BoardProblem | undefined;
  onClose(): void;
}

/** It lies over any card, and keeps its keys from the game. */
export function BoardDialog({ services, board, unfit, onClose }: BoardDialogProps): VNode {
  const [day, setDay] = useState(board.day);
  const model = useMemo(() => new BoardModel(services, document.baseURI, { game: board.game, day }), [day]);
  useLayoutEffect(() => {
    model.read();
    return () => model.close();
  }, [model]);
  const [page, problem, offer] = [model.page.value, model.problem.value, model.offer];
  const trouble = problem ?? (day === board.day ? unfit : undefined);
  return createPortal(
    // biome-ignore lint/a11y/noStaticElementInteractions: it only stops keys that the dialog has had.
    <div class="topmost" onKeyDown={(event) => event.stopPropagation()}>
      <Dialog sheet class="board" title={i18n._('Leaderboard')} width={520} onClose={onClose}>
        <header class="board-day">
          <IconButton label={i18n._('The day before')} onClick={() => setDay(addDays(day, -1))}>
            <ChevronLeft size={22} />
          </IconButton>
          <h3 aria-live="polite">{boardTitle(model.board)}</h3>
          <IconButton
            label={i18n._('The day after')}
            disabled={day >= today()}
            onClick={() => setDay(addDays(day, 1))}
          >
            <ChevronRight size={22} />
          </IconButton>
        </header>
        {trouble && (
          <p class="board-problem" role="alert">
            {explainBoardProblem(trouble)}
          </p>
        )}
        {problem === 'unreachable' && unpostedResult(services.saves, model.board) && (
          <p>{i18n._('Your best result is kept on this device, to post later.')}</p>
        )}
        {offer && <Offer model={model} saves={services.saves} result={offer} />}
        <p class="note">
          <ShieldCheck size={14} />{' '}
          {i18n._('The server plays each entry again. That proves its commands, not who or what gave them.')}
        </p>
        {page && <Entries model={model} page={page} />}
        {!page && problem && <Button onClick={() => model.read()}>{i18n._('Try again')}</Button>}
        {!page && !problem && <p class="board-empty">{i18n._('Loading…')}</p>}
      </Dialog>
    </div>,
    document.getElementById('overlay')!,
  );
}
