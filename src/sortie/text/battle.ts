// What Sortie says about enemies, drones and deposits during a run.
import type { MessageDescriptor } from '@lingui/core';
import type { BossName, EnemyName } from '#sim/sortie/enemies/kinds.ts';
import type { DroneId } from '#sim/sortie/items.ts';
import type { DepositName } from '#sim/sortie/loot/deposits.ts';

export const BOSS_NAMES: Readonly<Record<BossName, MessageDescriptor>> = {
  owl: /*i18n*/ { id: 'Tick-Tock', comment: 'A boss’s name, as are the next two.' },
  crab: /*i18n*/ { id: 'King Crag' },
  puffer: /*i18n*/ { id: 'Admiral Puffer' },
};

/** The heading of the results, by the enemy that ended the run. */
export const DOWNED_BY: Readonly<Record<EnemyName, MessageDescriptor>> = {
  drone: /*i18n*/ { id: 'You fell to a drone', comment: 'It shot you down.' },
  wasp: /*i18n*/ { id: 'You fell to a wasp' },
  boulder: /*i18n*/ { id: 'You fell to a boulder' },
  rock: /*i18n*/ { id: 'You fell to a rock' },
  pebble: /*i18n*/ { id: 'You fell to a pebble' },
  blimp: /*i18n*/ { id: 'You fell to a blimp' },
  sentry: /*i18n*/ { id: 'You fell to a sentry turret' },
  sniper: /*i18n*/ { id: 'You fell to a sniper turret' },
  flak: /*i18n*/ { id: 'You fell to a flak turret' },
  frost: /*i18n*/ { id: 'You fell to a frost turret' },
  owl: /*i18n*/ { id: 'You fell to Tick-Tock' },
  crab: /*i18n*/ { id: 'You fell to King Crag' },
  puffer: /*i18n*/ { id: 'You fell to Admiral Puffer' },
};

export const DRONE_NEWS: Readonly<Record<DroneId, Record<'down' | 'back', MessageDescriptor>>> = {
  scout: {
    down: /*i18n*/ { id: 'Scout drone down', comment: 'Your helper is out of action.' },
    back: /*i18n*/ { id: 'Scout drone back', comment: 'Your helper is in action again.' },
  },
  gunner: { down: /*i18n*/ { id: 'Gunner drone down' }, back: /*i18n*/ { id: 'Gunner drone back' } },
  medic: { down: /*i18n*/ { id: 'Medic drone down' }, back: /*i18n*/ { id: 'Medic drone back' } },
  decoy: { down: /*i18n*/ { id: 'Decoy drone down' }, back: /*i18n*/ { id: 'Decoy drone back' } },
};

/** `opens` is for a plane that has the right tool, and `locked` for one that lacks it. */
export const DEPOSIT_HINTS: Readonly<Record<DepositName, Record<'opens' | 'locked', MessageDescriptor>>> = {
  geode: {
    opens: /*i18n*/ { id: 'Geode: fly near to drill' },
    locked: /*i18n*/ { id: 'Geode: needs a drill' },
  },
  logs: {
    opens: /*i18n*/ { id: 'Log bundle: fly near to saw' },
    locked: /*i18n*/ { id: 'Log bundle: needs a saw' },
  },
  safe: { opens: /*i18n*/ { id: 'Safe: fly near to torch' }, locked: /*i18n*/ { id: 'Safe: needs a torch' } },
};
