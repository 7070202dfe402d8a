import type { Workshop } from '../workshop.ts';

export interface WorkshopProps {
  readonly workshop: Workshop;
}
