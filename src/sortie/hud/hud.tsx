import { Check, Crosshair, Heart, Hourglass, Lock, Shield, Zap } from 'lucide-preact';
import type { VNode } from 'preact';
import { FlightAlerts, FlightFigures } from '#flyer/hud/shared/hud.tsx';
import { MoveButtons, StickMark } from '#flyer/hud/shared/touch-controls.tsx';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { isLow } from '#sim/sortie/combat/health.ts';
import { ENEMIES } from '#sim/sortie/enemies/kinds.ts';
import { WEAK_POINT_BREAKS } from '#sim/sortie/enemies/weak-points.ts';
import { HAUL_IDS } from '#sim/sortie/items.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { BOSS_NAMES, DEPOSIT_HINTS } from '#sortie/text/battle.ts';
import { itemName, UPGRADE_TEXT } from '#sortie/text/items.ts';
import { Banner, Banners } from '#ui/banner.tsx';
import { Hint } from '#ui/hint.tsx';
import { ProgressBar } from '#ui/progress-bar.tsx';
import { SortiePrompt, type SortieScreenProps } from './prompt.tsx';
import { UpgradeIcon } from './upgrade-icon.tsx';

function Vitals({ screen: { readouts, phases } }: SortieScreenProps): VNode {
  const hull = readouts.hull.value;
  const most = readouts.maxHull.value;
  const share = hull / most;
  const mods = readouts.mods.value;
  return (
    <div class="sortie-vitals">
      {phases.match.sim.battle.wings.map(({ id, kind }, index) => {
        const left = readouts.wings[index]!.value;
        return (
          <p key={id} class="pill sortie-wing" data-down={left < 0} title={itemName(kind)}>
            {left < 0 ? (
              <Hourglass size={20} aria-label={i18n._('Shot down')} />
            ) : (
              <ItemIcon id={kind} size={20} />
            )}
            <ProgressBar share={left < 0 ? 1 + left / 100 : left / 100} />
          </p>
        );
      })}
      {mods.length > 0 && (
        <ul class="pill sortie-mods">
          {mods.map((name) => (
            <li key={name} aria-label={i18n._(UPGRADE_TEXT[name].name)}>
              <UpgradeIcon name={name} size={18} />
            </li>
          ))}
        </ul>
      )}
      <div class="sortie-gauges" data-low={isLow({ hull, most })}>
        <Heart size={22} aria-label={i18n._({ id: 'Hull', comment: 'The plane’s health.' })} />
        <span class="sortie-hull">
          <span style={{ width: `${Math.min(1, share) * 100}%` }} />
          <span style={{ width: `${Math.min(1, share) * 100}%` }} />
          <span style={{ width: `${Math.max(0, share - 1) * 100}%` }} />
        </span>
        <b>{formatNumber(hull)}</b>
        <Zap size={16} aria-label={i18n._('Energy')} />
        <ProgressBar share={readouts.energy.value / 100} />
      </div>
    </div>
  );
}

function BossBar({ screen: { readouts } }: SortieScreenProps): VNode | null {
  const boss = readouts.boss.value;
  if (!boss) return null;
  const armour = readouts.bossArmour.value;
  const notches = armour ? WEAK_POINT_BREAKS : ENEMIES[boss].phases.slice(1).map(({ from }) => from);
  return (
    <div class="sortie-boss" data-armour={armour}>
      <b>
        {armour === 'shut' && <Shield size={16} aria-label={i18n._('Armoured')} />}
        {armour === 'open' && <Crosshair size={16} aria-label={i18n._('Weak point in line')} />}
        {i18n._(BOSS_NAMES[boss])}
      </b>
      <span class="sortie-boss-time">
        <Hourglass size={14} aria-label={i18n._('Until it gets away')} />{' '}
        <ProgressBar share={readouts.bossTime.value / 100} />
      </span>
      <span class="sortie-boss-hull">
        <ProgressBar share={readouts.bossHull.value / 100} />
        {notches.map((from) => (
          <i key={from} style={{ left: `${from * 100}%` }} />
        ))}
      </span>
    </div>
  );
}

/** Each kind of salvage, or on a small screen only their sum. */
function HaulChips({ screen }: SortieScreenProps): VNode {
  const haul = screen.readouts.haul.value;
  const kinds = HAUL_IDS.filter((id) => haul[id]);
  const total = kinds.reduce((sum, id) => sum + haul[id]!, 0);
  return (
    <ul
      class="sortie-haul"
      aria-label={i18n._({ id: 'Haul', comment: 'A noun: the salvage gathered on this flight.' })}
    >
      {kinds.map((id) => (
        <li
          key={`${id} ${haul[id]}`}
          class="pill"
          aria-label={i18n._('{item}: {n, number}', { item: itemName(id), n: haul[id] })}
        >
          <ItemIcon id={id} size={24} /> {formatNumber(haul[id]!)}
        </li>
      ))}
      {total > 0 && (
        <li key={total} class="pill sortie-total" aria-label={i18n._('{n, number} salvage', { n: total })}>
          <ItemIcon id="scrap" size={22} /> {formatNumber(total)}
        </li>
      )}
    </ul>
  );
}

/** Small enough to hide no target. Its words are on a banner. */
function DepositBadge({ screen }: SortieScreenProps): VNode | null {
  const tag = screen.readouts.tag.value;
  if (!tag || tag.behindPlane) return null;
  return (
    <span
      class="sortie-tag"
      data-opens={tag.opens}
      style={{ left: `${tag.x * 100}%`, top: `${tag.y * 100}%` }}
    >
      {tag.opens ? <Check size={13} /> : <Lock size={13} />}
    </span>
  );
}

/** While there is no news: how to hurt a boss, what a deposit ahead needs, or else a lesson. */
function Advice({ screen }: SortieScreenProps): VNode | null {
  const { tag, lesson, bossArmour, bossAdvice } = screen.readouts;
  if (bossAdvice.value) {
    const text = bossArmour.value === 'open' ? i18n._('In line: fire!') : i18n._('Fly into the gold hoops');
    return (
      <Banner key={text} icon={Crosshair} tone={bossArmour.value === 'open' ? 'good' : 'plain'} text={text} />
    );
  }
  if (tag.value) {
    const { kind, opens } = tag.value;
    const text = i18n._(DEPOSIT_HINTS[kind][opens ? 'opens' : 'locked']);
    return <Banner key={kind} icon={opens ? Check : Lock} tone={opens ? 'good' : 'plain'} text={text} />;
  }
  return lesson.value ? (
    <Hint key={lesson.value} class="">
      <SortiePrompt screen={screen} move={lesson.value} words="full" />
    </Hint>
  ) : null;
}

export function SortieHud({ screen }: SortieScreenProps): VNode {
  const { flight, banners } = screen.readouts;
  const { stick, actions } = screen.pilot;
  return (
    <>
      <StickMark stick={stick} />
      <section class="fly-viewport fly-hud sortie-hud" aria-label={i18n._('Instruments')}>
        <DepositBadge screen={screen} />
        <FlightFigures readouts={flight} />
        <HaulChips screen={screen} />
        <BossBar screen={screen} />
        <Banners class="sortie-banners" queue={banners} fallback={<Advice screen={screen} />}>
          <FlightAlerts screen={screen} readouts={flight} />
        </Banners>
        <Vitals screen={screen} />
        <MoveButtons
          screen={screen}
          readouts={flight}
          moves={['boost', 'roll', 'fire']}
          actions={actions}
          player={0}
        />
      </section>
    </>
  );
}
