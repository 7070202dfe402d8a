import { readFileSync } from 'node:fs';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { released } from '../sim/replay/plays.ts';
import { allowStills, audit } from './audit.ts';
import { arrived, deliver, expect, open, skipScene, test } from './game.ts';

/** Runs in the page. It stops the work between two slices, so that it cannot end under an audit, and gives what goes on. */
function holdNextSlice() {
  const { setTimeout } = window;
  return new Promise((resolve) => {
    window.setTimeout = (next, ...delay) => {
      if (delay.length > 0) return setTimeout(next, ...delay);
      window.setTimeout = setTimeout;
      resolve(next);
    };
  });
}

test('too much work is refused, a long check can be cancelled, and Copy link has a name', async ({
  page,
}) => {
  await skipScene(page);
  await allowStills(page);
  const link = readFileSync(new URL('../fixtures/cases/day-mill2000.link', import.meta.url), 'utf8').trim();
  expect(await open(page, new URL(link).hash)).toMatchObject({ screen: 'title' });
  await expect(page.getByRole('alert')).toContainText('the limit is 5 minutes');
  await audit(page, 'a link’s problems');

  const { claim } = readSharedItem(released('flight.link'));
  const day = {
    ...claim,
    mode: 'calm',
    setup: { seed: 'day' },
    result: { ...claim.result, ticks: 5_000_000 },
  };
  await page.evaluate((hash) => location.assign(hash), `${challengeAddress(day)}?play`);
  const dialog = page.getByRole('dialog', { name: 'Checking the challenge' });
  await expect(dialog.getByRole('progressbar')).not.toHaveAttribute('aria-valuenow', '0');
  const held = await page.evaluateHandle(holdNextSlice);
  await audit(page, 'progress');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await held.evaluate((goOn) => goOn());
  await expect(page.getByText('Opening it was cancelled.')).toBeVisible();
  await arrived(page, 'title');

  await deliver(page, 'paste', link);
  await expect(page.getByRole('alert')).toContainText('the limit is 5 minutes');
  await deliver(page, 'drop', released('flight.replay.json'));
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Copy link' })).toBeVisible();
});
