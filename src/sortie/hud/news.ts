// The banner, if any, for each of the fight's events.
import type { MessageDescriptor } from '@lingui/core';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { type BossName, enemyKindOf } from '#sim/sortie/enemies/kinds.ts';
import type { SortieEvent } from '#sim/sortie/events.ts';
import type { Enemy } from '#sim/sortie/state.ts';
import { BOSS_NAMES, DEPOSIT_HINTS, DRONE_NEWS } from '#sortie/text/battle.ts';
import type { QueuedBanner } from '#ui/banner-queue.ts';

const BOSS_NEWS = {
  arrived: /*i18n*/ { id: 'Here comes {boss}!' },
  cracked: /*i18n*/ { id: '{boss} is cracking!' },
  enraged: /*i18n*/ { id: '{boss} is getting cross' },
  escaped: /*i18n*/ { id: '{boss} got away' },
  beaten: /*i18n*/ { id: '{boss} is beaten!' },
};

function bossBanner({ kind }: Enemy, news: keyof typeof BOSS_NEWS): QueuedBanner {
  const text: LazyText = () => i18n._(BOSS_NEWS[news].id, { boss: i18n._(BOSS_NAMES[kind as BossName]) });
  return { text, tone: news === 'beaten' || news === 'cracked' ? 'good' : 'bad' };
}

function banner(message: MessageDescriptor, good = false): QueuedBanner {
  return { text: () => i18n._(message), tone: good ? 'good' : 'bad' };
}

export function fightBanner(event: SortieEvent): QueuedBanner | undefined {
  switch (event.type) {
    case 'wing':
      return banner(DRONE_NEWS[event.wing.kind][event.news], event.news === 'back');
    case 'boss':
      return bossBanner(event.enemy, event.news);
    case 'destroyed':
      return enemyKindOf(event.enemy).boss ? bossBanner(event.enemy, 'beaten') : undefined;
    case 'windUp':
      return event.attack.act.type === 'beam'
        ? { ...banner(/*i18n*/ { id: 'Fly out of the beam!' }), seconds: event.attack.windUp }
        : undefined;
    case 'struck':
      return event.attack.act.type === 'chill'
        ? banner(/*i18n*/ { id: 'Frozen: slow to fly and fire' })
        : undefined;
    case 'deposit':
      return event.deposit.state === 'refused' ? banner(DEPOSIT_HINTS[event.deposit.kind].locked) : undefined;
    case 'drained':
      return banner(/*i18n*/ { id: 'Out of energy' });
    default:
      return undefined;
  }
}
