// Opens the database, which is PostgreSQL or else a libsql file, and brings its tables up to date.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import envPaths from 'env-paths';
import { Kysely, Migrator, PostgresDialect, type SqliteDatabase, SqliteDialect, sql } from 'kysely';
import type { Logger } from 'pino';
import { SetupError } from '#server/setup-error.ts';
import { MIGRATIONS, type Tables } from './migrations.ts';

export type Database = Kysely<Tables>;

export interface DatabaseLocation {
  /** The folder for the libsql file. It is the user's data folder unless given. */
  readonly data?: string;
  /** A `postgres://` address, which is used in place of the file. */
  readonly database?: string;
}

function databaseFile(data = envPaths('birdie', { suffix: '' }).data): string {
  return resolve(data, 'birdie.db');
}

async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (/previously executed migration .* is missing/.test(String(error)))
    throw new Error('it was made by a newer Birdie, and is left as it is');
  if (error) throw error;
}

/** Closes the database if `prepare` fails. */
async function prepared(db: Database, prepare: (db: Database) => Promise<void>): Promise<Database> {
  await prepare(db).catch((error: unknown) => db.destroy().then(() => Promise.reject(error)));
  return db;
}

async function openFile(file: string): Promise<Database> {
  // It is imported late, because it has no binary for some machines.
  const { default: Libsql } = await import('libsql');
  mkdirSync(dirname(file), { recursive: true });
  const database = new Libsql(file) as unknown as SqliteDatabase;
  return prepared(new Kysely({ dialect: new SqliteDialect({ database }) }), async (db) => {
    // Another process, such as `birdie boards`, may have the file open. A commit is on the disk when it returns.
    for (const setting of ['busy_timeout = 5000', 'journal_mode = wal', 'synchronous = full'])
      await sql.raw(`pragma ${setting}`).execute(db);
    // Kysely takes no lock on SQLite, and would leave a failed step half done.
    await sql`begin immediate`.execute(db);
    await migrate(db).catch((error: unknown) => sql`rollback`.execute(db).then(() => Promise.reject(error)));
    await sql`commit`.execute(db);
  });
}

async function openPostgres(connectionString: string, log?: Logger): Promise<Database> {
  const { Pool } = await import('pg');
  const pool = new Pool({ connectionString, connectionTimeoutMillis: 3000, query_timeout: 10_000 });
  // A connection that breaks would end the process, unless both it and its pool have a listener.
  pool.on('connect', (client) => client.on('error', () => {}));
  pool.on('error', ({ message }) => log?.error({ reason: message }, 'a database connection broke'));
  return prepared(new Kysely({ dialect: new PostgresDialect({ pool }) }), migrate);
}

/** Throws a SetupError, which names the place but no password. */
export function openDatabase({ data, database }: DatabaseLocation, log?: Logger): Promise<Database> {
  const [place, opening] = database
    ? [`PostgreSQL at ${new URL(database).host}`, openPostgres(database, log)]
    : [databaseFile(data), openFile(databaseFile(data))];
  return opening.catch((error: unknown) => Promise.reject(new SetupError(`cannot use ${place}`, error)));
}

/** The same, but a mistyped folder does not get a new, empty file. */
export async function openExistingDatabase(location: DatabaseLocation): Promise<Database> {
  const file = databaseFile(location.data);
  if (!location.database && !existsSync(file))
    throw new SetupError(`there is no database at ${file}; give the server's --data or --database`);
  return openDatabase(location);
}
