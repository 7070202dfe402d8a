import type { BoardId } from '#protocol/boards.ts';
import { answerCalls } from '#server/worker-pool.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { type Judgement, judgePlay } from './judge.ts';

const calls = {
  judge: async (board: BoardId, payload: string): Promise<Judgement> =>
    judgePlay(await loadRapier(), board, payload),
};

export type JudgeCalls = typeof calls;

answerCalls(calls);
