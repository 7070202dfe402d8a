import { ENEMIES, kindOf } from '#sim/sortie/enemies/kinds.ts';
import type { SortieEvent } from '#sim/sortie/events.ts';
import { ITEMS } from '#sim/sortie/items.ts';
import { DEPOSITS, type DepositName } from '#sim/sortie/loot/deposits.ts';

export interface Headline {
  readonly good: boolean;
  readonly text: string;
}

export function depositWords(kind: DepositName, opens: boolean): string {
  const { label, tool } = DEPOSITS[kind];
  return opens ? `${label}: fly near to ${tool}` : `${label}: needs a ${tool}`;
}

export function headlineOf(event: SortieEvent): Headline | undefined {
  if (event.type === 'wing')
    return { good: event.news === 'back', text: `${ITEMS[event.wing.kind].name} ${event.news}` };
  if (event.type === 'destroyed' && kindOf(event.enemy).boss)
    return { good: true, text: `${kindOf(event.enemy).label} is beaten!` };
  if (event.type === 'struck' && event.attack.act.type === 'chill')
    return { good: false, text: 'Frozen: slow to fly and fire' };
  if (event.type === 'deposit' && event.deposit.state === 'refused')
    return { good: false, text: depositWords(event.deposit.kind, false) };
  if (event.type === 'drained') return { good: false, text: 'Out of energy' };
  if (event.type !== 'boss') return undefined;
  const name = ENEMIES[event.enemy.kind].label;
  const texts = {
    arrived: `Here comes ${name}!`,
    enraged: `${name} is getting cross`,
    escaped: `${name} got away`,
  };
  return { good: false, text: texts[event.news] };
}
