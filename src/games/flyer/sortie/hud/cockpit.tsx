import { Check, ChevronsUp, Crosshair, Heart, Hourglass, Lock, RotateCw, Zap } from 'lucide-preact';
import type { VNode } from 'preact';
import { isLow } from '../../../../sim/sortie/combat/health.ts';
import { ENEMIES } from '../../../../sim/sortie/enemies/kinds.ts';
import { ITEMS, SALVAGE_IDS } from '../../../../sim/sortie/items.ts';
import { DEPOSITS } from '../../../../sim/sortie/loot/deposits.ts';
import { AlertBanner, Powers, Streak } from '../../hud/cockpit.tsx';
import { Bar, TunedTag } from '../../hud/parts.tsx';
import { MoveButton, StickMark } from '../../hud/thumb-controls.tsx';
import { screenButton } from '../../play/bindings.ts';
import { ItemIcon } from '../item-icon.tsx';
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

function HaulChips({ model }: SortieProps): VNode {
  const haul = model.instruments.haul.value;
  return (
    <ul class="sortie-haul" aria-label="Haul">
      {SALVAGE_IDS.filter((id) => haul[id]).map((id) => (
        <li key={`${id} ${haul[id]}`} class="fly-chip" aria-label={`${haul[id]} ${ITEMS[id].name}`}>
          <ItemIcon id={id} size={24} /> {haul[id]}
        </li>
      ))}
    </ul>
  );
}

function DepositLabel({ model }: SortieProps): VNode | null {
  const tag = model.instruments.tag.value;
  if (!tag) return null;
  const { label, tool } = DEPOSITS[tag.kind];
  return (
    <p
      class="fly-chip sortie-tag"
      data-opens={tag.opens}
      style={{ left: `${tag.x * 100}%`, top: `${tag.y * 100}%` }}
    >
      {tag.opens ? <Check size={16} /> : <Lock size={16} />}
      {tag.opens ? `Fly near to ${tool}` : `${label}: needs a ${tool}`}
    </p>
  );
}

function Advice({ model }: SortieProps): VNode {
  const headline = model.instruments.headline.value;
  const lesson = model.instruments.lesson.value;
  return (
    <>
      <div class="sortie-top" role="status">
        <BossBar model={model} />
        {model.session.tuned.value && <TunedTag />}
        {headline && (
          <p key={headline.text} class="fly-banner" data-kind={headline.good ? 'medal' : 'fuel'}>
            {headline.text}
          </p>
        )}
        <AlertBanner gauges={model.instruments.flight} />
      </div>
      {lesson && (
        <p key={lesson} class="fly-lesson">
          <Hint model={model} move={lesson} words="atLength" />
        </p>
      )}
    </>
  );
}

function Moves({ model }: SortieProps): VNode {
  const { input } = model.services;
  const { actions } = model.session;
  const rollKeys = `${actions.label('rollLeft')} ${actions.label('rollRight')}`;
  return (
    <div class="fly-moves">
      <MoveButton input={input} control={screenButton('boost', 0)} keys={actions.label('boost')}>
        <ChevronsUp /> Boost
      </MoveButton>
      <MoveButton
        input={input}
        control={screenButton('roll', 0)}
        keys={rollKeys}
        charge={model.instruments.flight.rollCharge.value}
      >
        <RotateCw /> Roll
      </MoveButton>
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
        <DepositLabel model={model} />
        <div class="fly-left">
          <p class="fly-figure fly-loud">
            <small>Score</small>
            {gauges.score}
          </p>
          <Streak gauges={gauges} />
          <Powers gauges={gauges} />
        </div>
        <p class="fly-figure fly-loud fly-right">
          <small>{gauges.level}</small>
          {gauges.distance}
        </p>
        <HaulChips model={model} />
        <Advice model={model} />
        <Vitals model={model} />
        <Moves model={model} />
      </section>
    </>
  );
}
