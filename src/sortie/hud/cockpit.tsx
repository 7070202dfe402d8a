import { Check, ChevronsUp, Crosshair, Heart, Hourglass, Lock, Zap } from 'lucide-preact';
import type { VNode } from 'preact';
import { Banner, Distance, Powers, Streak } from '#flyer/hud/cockpit.tsx';
import { Bar, TunedTag } from '#flyer/hud/parts.tsx';
import { MoveButton, RollButton, StickMark } from '#flyer/hud/thumb-controls.tsx';
import { screenButton } from '#flyer/play/bindings.ts';
import { isLow } from '#sim/sortie/combat/health.ts';
import { ENEMIES } from '#sim/sortie/enemies/kinds.ts';
import { ITEMS, SALVAGE_IDS } from '#sim/sortie/items.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { depositWords } from './headlines.ts';
import { Hint } from './hints.tsx';
import type { SortieProps } from './model.ts';

function Vitals({ model: { instruments, session } }: SortieProps): VNode {
  const hull = instruments.hull.value;
  const most = instruments.mostHull.value;
  const share = hull / most;
  return (
    <div class="sortie-vitals">
      {session.sortie.battle.wings.map(({ id, kind }, index) => {
        const left = instruments.wings[index]!.value;
        return (
          <p key={id} class="fly-chip sortie-wing" data-down={left < 0} title={ITEMS[kind].name}>
            {left < 0 ? <Hourglass size={20} aria-label="Down" /> : <ItemIcon id={kind} size={20} />}
            <Bar share={left < 0 ? 1 + left / 100 : left / 100} />
          </p>
        );
      })}
      <div class="sortie-gauges" data-low={isLow({ hull, most })}>
        <Heart size={22} aria-label="Hull" />
        <span class="sortie-hull">
          <span style={{ width: `${Math.min(1, share) * 100}%` }} />
          <span style={{ width: `${Math.min(1, share) * 100}%` }} />
          <span style={{ width: `${Math.max(0, share - 1) * 100}%` }} />
        </span>
        <b>{hull}</b>
        <Zap size={16} aria-label="Energy" />
        <Bar share={instruments.energy.value / 100} />
      </div>
    </div>
  );
}

function BossBar({ model: { instruments } }: SortieProps): VNode | null {
  const boss = instruments.boss.value;
  if (!boss) return null;
  const { label, phases } = ENEMIES[boss];
  return (
    <div class="sortie-boss">
      <b>{label}</b>
      <span class="sortie-boss-time">
        <Hourglass size={14} aria-label="Until it gets away" />{' '}
        <Bar share={instruments.bossTime.value / 100} />
      </span>
      <span class="sortie-boss-hull">
        <Bar share={instruments.bossHull.value / 100} />
        {phases.slice(1).map(({ from }) => (
          <i key={from} style={{ left: `${from * 100}%` }} />
        ))}
      </span>
    </div>
  );
}

/** Each kind of salvage, or on a small screen only their sum. */
function HaulChips({ model }: SortieProps): VNode {
  const haul = model.instruments.haul.value;
  const kinds = SALVAGE_IDS.filter((id) => haul[id]);
  const total = kinds.reduce((sum, id) => sum + haul[id]!, 0);
  return (
    <ul class="sortie-haul" aria-label="Haul">
      {kinds.map((id) => (
        <li key={`${id} ${haul[id]}`} class="fly-chip" aria-label={`${haul[id]} ${ITEMS[id].name}`}>
          <ItemIcon id={id} size={24} /> {haul[id]}
        </li>
      ))}
      {total > 0 && (
        <li key={total} class="fly-chip sortie-total" aria-label={`${total} salvage`}>
          <ItemIcon id="scrap" size={22} /> {total}
        </li>
      )}
    </ul>
  );
}

/** Small enough to hide no target. Its words are with the advice. */
function DepositBadge({ model }: SortieProps): VNode | null {
  const tag = model.instruments.tag.value;
  if (!tag) return null;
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

/** The most pressing of the news, a deposit's words and a lesson. */
function Remark({ model }: SortieProps): VNode | null {
  const { headline, tag, lesson } = model.instruments;
  if (headline.value) {
    const { text, good } = headline.value;
    return (
      <p key={text} class="fly-banner" data-kind={good ? 'medal' : 'fuel'}>
        {text}
      </p>
    );
  }
  if (tag.value) {
    const { kind, opens } = tag.value;
    return (
      <p key={kind} class="fly-banner" data-kind={opens ? 'medal' : 'shut'}>
        {opens ? <Check size={18} /> : <Lock size={18} />} {depositWords(kind, opens)}
      </p>
    );
  }
  return lesson.value ? (
    <p key={lesson.value} class="fly-banner">
      <Hint model={model} move={lesson.value} words="atLength" />
    </p>
  ) : null;
}

function Moves({ model }: SortieProps): VNode {
  const { input } = model.services;
  const { actions } = model.session;
  return (
    <div class="fly-moves">
      <MoveButton input={input} control={screenButton('boost', 0)} keys={actions.label('boost')}>
        <ChevronsUp /> Boost
      </MoveButton>
      <RollButton input={input} actions={actions} gauges={model.instruments.flight} player={0} />
      <MoveButton input={input} control={screenButton('fire', 0)} keys={actions.label('fire')} main>
        <Crosshair /> Fire
      </MoveButton>
    </div>
  );
}

export function Cockpit({ model }: SortieProps): VNode {
  const gauges = model.instruments.flight;
  return (
    <>
      <StickMark seat={model.session.seats[0]!} />
      <section class="fly-seat fly-cockpit sortie-cockpit" aria-label="Instruments">
        <DepositBadge model={model} />
        <div class="fly-left">
          <p class="fly-figure fly-loud">
            <small>Score</small>
            {gauges.score}
          </p>
          <Streak gauges={gauges} />
          <Powers gauges={gauges} />
        </div>
        <Distance gauges={gauges} />
        <HaulChips model={model} />
        <BossBar model={model} />
        <div class="sortie-advice" role="status">
          {model.session.tuned.value && <TunedTag />}
          <Banner of={gauges.alert} />
          <Remark model={model} />
        </div>
        <Vitals model={model} />
        <Moves model={model} />
      </section>
    </>
  );
}
