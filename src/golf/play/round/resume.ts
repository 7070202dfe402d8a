import { explainFileError } from '#i18n/file-errors.ts';
import { i18n } from '#i18n/i18n.ts';
import { RouteError } from '#platform/screen.ts';
import { withProgress } from '#sharing/progress.tsx';
import { FileError } from '#sim/files/problems.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { LocalRound } from './local-round.ts';
import { restoreRound, type SavedRound } from './saved-rounds.ts';

/** Restores a round for a screen that is opening. A long one shows its progress, and can be cancelled. */
export async function resumeRound(course: Course, saved: SavedRound): Promise<LocalRound | undefined> {
  const steps = restoreRound(await loadRapier(), course, saved);
  return withProgress(() => i18n._('Resuming the round'), steps).catch((error: unknown) => {
    throw error instanceof FileError ? new RouteError(() => explainFileError(error)) : error;
  });
}
