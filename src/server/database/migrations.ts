// The database's tables, and the numbered steps that make them. A released step never changes: add another.
import type { Migration } from 'kysely';

/** A player's best play on one board. */
export interface EntryRow {
  id: string;
  game: string;
  day: string;
  /** A hash of the player's secret. */
  player: string;
  name: string;
  score: number;
  /** The score, with its sign such that the lowest is the best. */
  sort_key: number;
  /** A hash of the commands, by which a copy of another's entry is known. */
  play: string;
  /** A challenge link's payload. */
  replay: string;
  /** An ISO time. */
  posted: string;
}

export interface Tables {
  entries: EntryRow;
}

export const MIGRATIONS: Record<string, Migration> = {
  '0001-entries': {
    async up({ schema }) {
      await schema
        .createTable('entries')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('game', 'text', (column) => column.notNull())
        .addColumn('day', 'text', (column) => column.notNull())
        .addColumn('player', 'text', (column) => column.notNull())
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('score', 'integer', (column) => column.notNull())
        .addColumn('sort_key', 'integer', (column) => column.notNull())
        .addColumn('play', 'text', (column) => column.notNull())
        .addColumn('posted', 'text', (column) => column.notNull())
        // Last, because SQLite reads through a large value to reach the columns behind it.
        .addColumn('replay', 'text', (column) => column.notNull())
        .addUniqueConstraint('entries_one_a_player', ['game', 'day', 'player'])
        .execute();
      const index = (name: string, columns: string[]): Promise<void> =>
        schema.createIndex(name).on('entries').columns(columns).execute();
      await index('entries_ranking', ['game', 'day', 'sort_key', 'posted', 'id']);
      await index('entries_play', ['play']);
    },
  },
};
