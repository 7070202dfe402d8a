// The game downloads some code in the background. Test files share their modules, so one that was still loading
// when its file ended would fail for the next.
import { afterAll, vi } from 'vitest';

afterAll(() => vi.dynamicImportSettled());
