import { BookOpen } from 'lucide-preact';
import { LOGBOOK } from '#flyer/career/logbook.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import type { Flight } from '#sim/flyer/index.ts';
import type { BannerQueue } from '#ui/banner-queue.ts';
import { LANDMARK_ENTRIES } from './landmarks.ts';

/** Call after each tick. A landmark is saved as it is passed, so no way of leaving can lose it. */
export function logLandmarks(saves: Saves, { events, setup, planes }: Flight, banners: BannerQueue): void {
  for (const event of events) {
    if (event.type !== 'landmark') continue;
    const sighting = { landmark: event.name, seed: setup.seed, distance: planes[event.player]!.furthest };
    let known = false;
    saves.update(LOGBOOK, (logbook) => {
      known = logbook.some(({ landmark }) => landmark === event.name);
      return known ? logbook : [...logbook, sighting];
    });
    const text: LazyText = () => i18n._(LANDMARK_ENTRIES[event.name].name);
    banners.push(
      known
        ? { icon: BookOpen, text }
        : { icon: BookOpen, text, look: 'toast', detail: () => i18n._('New in your logbook'), seconds: 3.5 },
    );
  }
}
