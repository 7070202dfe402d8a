import { signal } from '@preact/signals';
import * as v from 'valibot';
import type { StrikeStyle } from '#golf/play/preferences.ts';
import type { GolfMode } from '#golf/play/round/plan.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { add, scale, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { boundsAround, boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds, CompiledHole, Mesh, PlacedTile } from '#sim/golf/course/compiled.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import type { CaddieLine, CaddieTalk, TalkCondition } from './talk.ts';

export const CADDIE_FLAGS: SaveSlot<string[]> = {
  name: 'golf-caddie',
  label: /*i18n*/ {
    id: 'caddie lessons',
    comment: 'Lower-case names like this one are parts of a save, named in brackets in a notice.',
  },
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

/** A tile, a piece or a patch. */
type Subject = Pick<PlacedTile, 'position' | 'bounds'>;

export interface CaddieSpeech {
  readonly talk: CaddieTalk;
  readonly line: CaddieLine;
  readonly subject: Subject | undefined;
}

/** The room that the camera gives a patch, in metres. */
const PATCH_VIEW = vec3(1, 0, 1);

/** A point of the largest triangle of a floor, which is well inside it. */
function middleOf(floor: Mesh): Vec3 | undefined {
  const boxes = trianglesOf(floor).map((corners) => boundsOf(corners));
  const size = ({ min, max }: Bounds): number => (max.x - min.x) * (max.z - min.z);
  const largest = boxes.reduce((best, box) => (size(box) > size(best!) ? box : best), boxes[0]);
  return largest && scale(vec3(), add(vec3(), largest.min, largest.max), 0.5);
}

function subjectOf({ near }: TalkCondition, hole: CompiledHole): Subject | undefined {
  const tile = hole.tiles.find(({ kind, surface }) => near?.includes(kind) || near?.includes(surface));
  if (tile || !hole.shapes) return tile;
  const [position] = SURFACES.flatMap(
    (surface) => (near?.includes(surface) && middleOf(hole.floors[surface])) || [],
  );
  return position && { position, bounds: boundsAround(position, PATCH_VIEW) };
}

function fits({ id, when }: CaddieTalk, situation: Situation, flags: readonly string[]): boolean {
  if (flags.includes(id) || (when.unless && flags.includes(when.unless))) return false;
  if ((when.after && !flags.includes(when.after)) || (when.near && !subjectOf(when, situation.hole)))
    return false;
  if (when.sculpted && !situation.hole.shapes?.greens?.some(({ slope, hills }) => slope ?? hills?.length))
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
