import { VisitStore } from '#platform/storage/visit.ts';

/** The tuning panel's dials, which outlast a reload but not the tab. */
export const KEPT_DIALS = new VisitStore('dials');
