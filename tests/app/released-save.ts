import { released } from '../sim/replay/plays.ts';

/** The first release's save file, as it must read once its parts have been migrated. */
export function migratedSave() {
  const save = JSON.parse(released('save.json'));
  const records = save.parts['golf-records'];
  // Version 2 keeps a hole's record under the hole's id, where version 1 used its number.
  records.version = 2;
  records.data.holes = { 'meadow/80ee2423': records.data.holes['meadow/1'] };
  // Version 2 gives each round its rules and its players, and changes nothing that was there.
  save.parts['golf-rounds'].version = 2;
  return save;
}
