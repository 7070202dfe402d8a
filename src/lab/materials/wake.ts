import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { isFinishSet, isRestyled } from '#platform/tunables/finish.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { hasStoredImages } from './image-flag.ts';

/** Downloads and starts the material lab without the panel, if there are stored images or one of these sets needs it. */
export async function wakeMaterialLab(services: Services, sets: readonly TunableSet[] = []): Promise<void> {
  const restyled = sets.filter(isFinishSet).some((set) => isRestyled(services.tunables.of(set).values));
  if (!restyled && !hasStoredImages()) return;
  const module = await import('./lab.ts').catch(() => undefined);
  if (module) await module.MaterialLab.of(services).images.loaded;
  else
    services.notify(() =>
      i18n._('The finishes could not be downloaded, so surfaces look as they were built.'),
    );
}
