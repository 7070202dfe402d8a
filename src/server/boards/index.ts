// Starts the daily leaderboards, or stands in for them where there is no database.
import { sql } from 'kysely';
import { type DatabaseLocation, openDatabase } from '#server/database/open.ts';
import { type ApiRoute, HttpRefusal } from '#server/http.ts';
import type { ServerPart, ServerServices } from '#server/services.ts';
import { boardRoutes } from './routes.ts';
import { BoardStore } from './store.ts';
import { Verifier } from './verifier.ts';

interface Boards extends ServerPart {
  /** Whether the database answers just now. */
  isReady(): Promise<boolean>;
}

const NO_BOARDS: Boards = {
  routes: (['GET', 'POST'] as const).map(
    (method): ApiRoute => ({
      method,
      path: /^(boards|entries)\//,
      handle: () => Promise.reject(new HttpRefusal(501, 'no-boards', 'This server has no database.')),
    }),
  ),
  isReady: async () => false,
  close: async () => {},
};

/** A database that the operator named must open. If only the default one fails, the game goes on without boards. */
export async function startBoards(location: DatabaseLocation, services: ServerServices): Promise<Boards> {
  const db = await openDatabase(location, services.log).catch((error: Error) => {
    if (location.data !== undefined || location.database !== undefined) throw error;
    services.log.warn(`there are no leaderboards: ${error.message}`);
  });
  if (!db) return NO_BOARDS;
  const verifier = new Verifier(services);
  return {
    routes: boardRoutes(new BoardStore(db), verifier, services),
    isReady: () => sql`select 1`.execute(db).then(Boolean, () => false),
    async close() {
      await verifier.close();
      await db.destroy();
    },
  };
}
