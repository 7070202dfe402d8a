import { signal } from '@preact/signals';
import { FlightReadouts, wholePercent } from '#flyer/hud/shared/readouts.ts';
import { TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';
import { worldEnd } from '#sim/flyer/index.ts';
import { ARENA_LENGTH } from '#sim/sortie/arena.ts';
import { isAlive } from '#sim/sortie/combat/body.ts';
import type { BossName } from '#sim/sortie/enemies/kinds.ts';
import { presentBoss } from '#sim/sortie/enemies/waves.ts';
import { isArmoured } from '#sim/sortie/enemies/weak-points.ts';
import type { Haul } from '#sim/sortie/items.ts';
import { canOpen, type DepositName } from '#sim/sortie/loot/deposits.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { isMod, type ModName } from '#sim/sortie/weapons/mods.ts';
import { RESPAWN_TICKS } from '#sim/sortie/wingmen.ts';
import type { SortieView } from '#sortie/view/sortie-view.ts';
import { BannerQueue } from '#ui/banner-queue.ts';
import { fightBanner } from './news.ts';

/** A badge that follows a deposit. Its place is in shares of the window. */
interface DepositTag {
  readonly kind: DepositName;
  readonly opens: boolean;
  readonly x: number;
  readonly y: number;
  readonly behindPlane: boolean;
}

type Lesson = 'fire' | 'roll';

/** The controls are taught in this many runs. */
const TAUGHT_RUNS = 3;
const LESSON_TICKS = ticksIn(14);
/** A player who has not been in line with a weak point for this long is told how again. */
const LOST_TICKS = ticksIn(4);
/** Metres ahead between which a deposit is labelled. */
const TAG_FROM = 8;
const TAG_TO = 75;

function lessonFor({ battle, plane, flight }: Sortie): Lesson | undefined {
  if (battle.tally.kills < 2) return 'fire';
  return plane.tally.rolls === 0 && flight.tick < LESSON_TICKS ? 'roll' : undefined;
}

/** The fight's figures as the HUD shows them. Each is a signal of its own, so a frame redraws only what changed. */
export class SortieReadouts {
  readonly flight = new FlightReadouts();
  readonly hull = signal(0);
  readonly maxHull = signal(1);
  readonly boss = signal<BossName | undefined>(undefined);
  /** Undefined unless an armoured boss is about. It is `open` while hits land. */
  readonly bossArmour = signal<'shut' | 'open' | undefined>(undefined);
  /** Whether to say how a boss is hurt: until its first weak point breaks, and whenever the player seems lost. */
  readonly bossAdvice = signal(false);
  readonly mods = signal<readonly ModName[]>([]);
  readonly haul = signal<Haul>({});
  readonly tag = signal<DepositTag | undefined>(undefined);
  readonly banners = new BannerQueue();
  readonly lesson = signal<Lesson | undefined>(undefined);
  /** The rest are percentages. A drone that is down counts up from -100 to its return. */
  readonly energy = signal(100);
  readonly bossHull = signal(100);
  readonly bossTime = signal(100);
  readonly wings = [signal(100), signal(100)] as const;
  #teaching = false;
  #armouredTicks = 0;

  /** `runs` is how many sorties were flown before this one. */
  begin(runs: number, { haul, battle }: Sortie): void {
    this.#teaching = runs < TAUGHT_RUNS;
    this.haul.value = haul;
    this.mods.value = battle.upgrades.filter(isMod);
    this.banners.clear();
  }

  /** Call after each tick. */
  watch(sortie: Sortie): void {
    this.banners.advance(TICK_SECONDS);
    const boss = presentBoss(sortie);
    this.#armouredTicks = boss && isArmoured(boss) ? this.#armouredTicks + 1 : 0;
    for (const event of sortie.events) {
      if (event.type === 'collected') this.haul.value = sortie.haul;
      if (event.type === 'upgraded') this.mods.value = sortie.battle.upgrades.filter(isMod);
      const banner = fightBanner(event);
      if (banner) this.banners.replace(banner);
    }
  }

  /** Call once a frame, after the view has been drawn. */
  read(sortie: Sortie, view: Pick<SortieView, 'onScreen'>): void {
    const { battle, flight, plane, loadout } = sortie;
    const { health, at } = battle.ship;
    const boss = presentBoss(sortie);
    this.flight.read(flight, plane);
    this.hull.value = Math.ceil(health.hull);
    this.maxHull.value = health.most;
    this.energy.value = wholePercent(battle.energy / battle.stats.energy);
    this.boss.value = boss?.kind as BossName | undefined;
    this.bossArmour.value = boss?.weakPoint && (isArmoured(boss) ? 'shut' : 'open');
    this.bossAdvice.value = boss?.weakPoint?.broken === 0 || this.#armouredTicks > LOST_TICKS;
    if (boss) {
      this.bossHull.value = wholePercent(boss.health.hull / boss.health.most);
      this.bossTime.value = wholePercent((worldEnd(at.z) - at.z) / ARENA_LENGTH);
    }
    for (const [index, wing] of battle.wings.entries())
      this.wings[index]!.value = isAlive(wing)
        ? wholePercent(wing.health.hull / wing.health.most)
        : -wholePercent(wing.wait / RESPAWN_TICKS);
    const deposit = battle.deposits.find((each) => each.at.z > at.z + TAG_FROM && each.at.z < at.z + TAG_TO);
    this.tag.value = deposit && {
      kind: deposit.kind,
      opens: canOpen(loadout, deposit.kind),
      ...view.onScreen(deposit, 2),
    };
    this.lesson.value = this.#teaching ? lessonFor(sortie) : undefined;
  }
}
