// Deposits drift past beside the flyable line, and open when a plane with the right tool comes near.
import { nextUnit } from '#sim/core/random.ts';
import { copy, distance, vec3 } from '#sim/core/vec3.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { inArena } from '#sim/sortie/arena.ts';
import { createEntity } from '#sim/sortie/combat/body.ts';
import { scrollSpeed } from '#sim/sortie/combat/knockback.ts';
import { removeWhere } from '#sim/sortie/combat/remove-where.ts';
import { ITEMS } from '#sim/sortie/items.ts';
import type { Loadout } from '#sim/sortie/loadout.ts';
import type { Deposit, Fight } from '#sim/sortie/state.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import { dropLoot } from './drops.ts';

/** Each is opened by any item tagged `tool.<tool>`, and drops the loot table of the same name. */
export const DEPOSITS = {
  geode: { tool: 'drill' },
  logs: { tool: 'saw' },
  safe: { tool: 'torch' },
} as const;

export type DepositName = keyof typeof DEPOSITS;

/** In metres. */
const TOOL_REACH = 9;
const SPACING = 260;
const SPAWN_AHEAD = 120;
const ASIDE = 4.5;
const DESPAWN_BEHIND = 14;
/** In m/s. */
const CLOSING_SPEED = 20;
const NAMES = Object.keys(DEPOSITS) as DepositName[];
const line = linePoint();

export function canOpen({ tool }: Loadout, kind: DepositName): boolean {
  return tool !== undefined && hasTag(ITEMS[tool], `tool.${DEPOSITS[kind].tool}`);
}

function followLine({ flight }: Fight, { at, aside }: Deposit): void {
  flight.course.line.at(line, at.z);
  at.x = line.offset + aside;
  at.y = line.height + 1;
}

export function addDeposit(fight: Fight, kind: DepositName): void {
  const { battle } = fight;
  const aside = nextUnit(battle.random) < 0.5 ? -ASIDE : ASIDE;
  const mover = createEntity(battle.nextId++, vec3(0, 0, battle.ship.at.z + SPAWN_AHEAD));
  const deposit: Deposit = { ...mover, kind, aside, state: 'shut', age: 0 };
  followLine(fight, deposit);
  battle.deposits.push(deposit);
}

function tryToOpen(fight: Fight, deposit: Deposit): void {
  deposit.state = canOpen(fight.loadout, deposit.kind) ? 'open' : 'refused';
  fight.events.push({ type: 'deposit', deposit });
  if (deposit.state !== 'open') return;
  fight.battle.tally.deposits++;
  const before = fight.battle.drops.length;
  dropLoot(fight, deposit.kind, deposit.at);
  for (const drop of fight.battle.drops.slice(before)) drop.drawn = true;
}

export function advanceDeposits(fight: Fight): void {
  const { deposits, ship, schedule } = fight.battle;
  if (ship.at.z >= schedule.depositAt && !inArena(ship.at.z + SPAWN_AHEAD) && !inArena(ship.at.z)) {
    addDeposit(fight, NAMES[schedule.deposits++ % NAMES.length]!);
    schedule.depositAt = ship.at.z + SPACING;
  }
  for (const deposit of deposits) {
    copy(deposit.was, deposit.at);
    deposit.age++;
    deposit.at.z += (scrollSpeed(fight) - CLOSING_SPEED) * TICK_SECONDS;
    followLine(fight, deposit);
    if (deposit.state === 'shut' && distance(deposit.at, ship.at) < TOOL_REACH) tryToOpen(fight, deposit);
  }
  removeWhere(deposits, ({ state, at }) => state === 'open' || at.z < ship.at.z - DESPAWN_BEHIND);
}
