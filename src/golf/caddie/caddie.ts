import { signal } from '@preact/signals';
import * as v from 'valibot';
import type { StrikeStyle } from '#golf/play/preferences.ts';
import type { GolfMode } from '#golf/play/round/plan.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import type { CompiledHole, PlacedTile } from '#sim/golf/course/compiled.ts';
import type { CaddieLine, CaddieTalk, TalkCondition } from './talk.ts';

export const CADDIE_FLAGS: SaveSlot<string[]> = {
  name: 'golf-caddie',
  label: /*i18n*/ { id: 'caddie lessons' },
  schema: v.array(v.string()),
  initial: [],
};

interface Situation {
  readonly hole: CompiledHole;
  readonly style: StrikeStyle;
  readonly mode: GolfMode;
  readonly touch: boolean;
  readonly hidden: boolean;
}

export interface CaddieSpeech {
  readonly talk: CaddieTalk;
  readonly line: CaddieLine;
  readonly subject: PlacedTile | undefined;
}

function subjectOf({ near }: TalkCondition, { tiles }: CompiledHole): PlacedTile | undefined {
  return tiles.find(({ kind, surface }) => near?.includes(kind) || near?.includes(surface));
}

function fits({ id, when }: CaddieTalk, situation: Situation, flags: readonly string[]): boolean {
  if (flags.includes(id) || (when.unless && flags.includes(when.unless))) return false;
  if ((when.after && !flags.includes(when.after)) || (when.near && !subjectOf(when, situation.hole)))
    return false;
  return (['style', 'mode', 'touch', 'hidden'] as const).every(
    (key) => (when[key] ?? situation[key]) === situation[key],
  );
}

/** Runs the dialogue script. It never blocks play, and uses none of the keys that make a stroke. */
export class Caddie {
  readonly speech = signal<CaddieSpeech | undefined>(undefined);
  readonly #saves: Saves;
  readonly #script: readonly CaddieTalk[];

  constructor(saves: Saves, script: readonly CaddieTalk[]) {
    this.#saves = saves;
    this.#script = script;
  }

  offer(situation: Situation): void {
    const flags = this.#saves.read(CADDIE_FLAGS).peek();
    const talk = this.#script.find((candidate) => fits(candidate, situation, flags));
    if (!talk || this.speech.peek()) return;
    this.#setFlag(talk.id);
    this.speech.value = { talk, line: talk.lines.start, subject: subjectOf(talk.when, situation.hole) };
  }

  answer(index: number): void {
    const speech = this.speech.peek();
    const answer = speech?.line.answers[index];
    if (!speech || !answer) return;
    if (answer.sets) this.#setFlag(answer.sets);
    this.speech.value = answer.to ? { ...speech, line: speech.talk.lines[answer.to]! } : undefined;
  }

  dismiss(): void {
    this.speech.value = undefined;
  }

  #setFlag(flag: string): void {
    this.#saves.update(CADDIE_FLAGS, (flags) => [...new Set(flags).add(flag)]);
  }
}
