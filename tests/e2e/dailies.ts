import { savedRoundAddress } from '#golf/play/round/address.ts';
import { SAVED_ROUNDS, snapshotRound } from '#golf/play/round/saved-rounds.ts';
import { packSlot } from '#platform/storage/slot.ts';
import { DAILIES } from '#today/save.ts';
import { pickedUpNine } from '../today/nine.ts';

const DAY = '2027-01-20';

/**
 * Fixes the date, and stores a finished daily nine and three days of results, so that no target is worked out.
 * Call it before `open`. It gives the address of the round's results.
 */
export async function withDailiesPlayed(page) {
  const round = snapshotRound('nine', pickedUpNine(DAY), []);
  const played = (strokes, points) => ({
    golf: { score: strokes, onTime: true, targets: [99, 25, 20] },
    flyer: { score: points, onTime: true, targets: [1000, 12_000, 70_000] },
  });
  const dailies = { '2027-01-18': played(19, 0), '2027-01-19': played(24, 1500), [DAY]: played(30, 15_000) };
  await page.clock.setFixedTime(`${DAY}T12:00:00Z`);
  await page.addInitScript(
    (slots) => {
      for (const [name, data] of Object.entries(slots))
        localStorage[`birdie.${name}`] ??= JSON.stringify(data);
    },
    { [DAILIES.name]: packSlot(DAILIES, dailies), [SAVED_ROUNDS.name]: packSlot(SAVED_ROUNDS, [round]) },
  );
  return savedRoundAddress(round);
}
