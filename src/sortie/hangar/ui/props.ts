import type { Workshop } from '#sortie/hangar/workshop.ts';

export interface WorkshopProps {
  readonly workshop: Workshop;
}
