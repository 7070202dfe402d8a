import { Clapperboard, Download, LogOut, RotateCcw, Users } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import type { RoomSession } from '#online/room-session.ts';
import { RouteError } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import type { RoomPlayer } from '#protocol/room.ts';
import { withProgress } from '#sharing/progress.tsx';
import { watchReplay } from '#sharing/watch.ts';
import type { Game } from '#sim/match/game.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { type Claim, writeReplay } from '#sim/replay/format.ts';
import { verifyInSteps } from '#sim/replay/verify.ts';
import { Button } from '#ui/button.tsx';
import { Results } from '#ui/results.tsx';
import { EmoteBubble, EmoteRow } from './emotes.tsx';
import { PlayerLabel } from './player-label.tsx';
import { PlayerPlace, rankedPlayers } from './standings.tsx';

export interface ResultColumn {
  readonly label: string;
  value(player: RoomPlayer): ComponentChildren;
}

interface RoomResultsProps extends RoomProps {
  /** The last is the one that decides. */
  readonly columns: readonly ResultColumn[];
  /** The game's modes, one of which the replay is of. */
  readonly games: readonly Game[];
  /** More of the report, under the table. */
  readonly children?: ComponentChildren;
  readonly width?: number;
}

function headline(session: RoomSession): string {
  const players = session.state.value.players.filter(({ playing }) => playing);
  const [winner, ...others] = players.filter(({ place }) => place === 1);
  if (!winner || players.length === 1) return i18n._('Results');
  if (others.length > 0) return i18n._('A dead heat');
  return winner.id === session.client.seat
    ? i18n._('You win!')
    : i18n._('{name} wins', { name: winner.name });
}

/** The server's log has no checksums or path, which playing it through adds. */
async function saveReplay(
  { services, code }: RoomSession,
  games: readonly Game[],
  claims: readonly Claim[],
): Promise<void> {
  const rapier = await loadRapier();
  try {
    for (const [at, claim] of claims.entries()) {
      const { replay } = await withProgress(() => i18n._('Save replay'), verifyInSteps(games, rapier, claim));
      const ending = claims.length > 1 ? `part-${at + 1}` : claim.result.score;
      if (replay) download(`birdie-${code}-${ending}.json`, writeReplay(replay));
      else
        services.notify(() =>
          i18n._('This device does not reach the server’s result, so no replay was saved.'),
        );
    }
  } catch (error) {
    // The player cancelled it.
    if (!(error instanceof RouteError)) throw error;
  }
}

function ResultTable({ session, columns }: Pick<RoomResultsProps, 'session' | 'columns'>): VNode {
  return (
    <table class="room-table">
      <thead>
        <tr>
          <th colSpan={2}>{i18n._('Player')}</th>
          {columns.map(({ label }) => (
            <th key={label}>{label}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rankedPlayers(session.state.value.players).map((player) => (
          <tr key={player.id} aria-current={player.id === session.client.seat}>
            <td>
              <PlayerPlace player={player} />
            </td>
            <th scope="row">
              <PlayerLabel session={session} player={player} />
              <EmoteBubble session={session} seat={player.id} />
            </th>
            {columns.map(({ label, value }) => (
              <td key={label}>{player.playing && value(player)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The table at the end of a round, with the rematch and the replay. */
export function RoomResults({ session, columns, games, children, width = 520 }: RoomResultsProps): VNode {
  const { client, services } = session;
  const claims = client.claims();
  const claim = claims.at(-1);
  const sharing = (
    <div class="button-row room-sharing">
      <EmoteRow session={session} />
      {claim && (
        <>
          <Button onClick={() => watchReplay(services, claim)}>
            <Clapperboard size={20} /> {i18n._({ id: 'Watch', comment: 'A verb: watch the replay.' })}
          </Button>
          <Button once onClick={() => saveReplay(session, games, claims)}>
            <Download size={20} /> {i18n._('Save replay')}
          </Button>
        </>
      )}
    </div>
  );
  const actions = (
    <>
      {session.isHost.value ? (
        <>
          <Button primary once onClick={() => client.send({ type: 'start' })}>
            <RotateCcw size={20} /> {i18n._('Rematch')}
          </Button>
          <Button once onClick={() => client.send({ type: 'lobby' })}>
            <Users size={20} /> {i18n._('Lobby')}
          </Button>
        </>
      ) : (
        <p class="room-waiting">{i18n._('The host can start a rematch.')}</p>
      )}
      <Button onClick={() => session.leave()}>
        <LogOut size={20} /> {i18n._({ id: 'Leave', comment: 'A verb: leave the room.' })}
      </Button>
    </>
  );
  return (
    <Results title={headline(session)} width={width} sharing={sharing} actions={actions}>
      <ResultTable session={session} columns={columns} />
      {children}
    </Results>
  );
}
