import { answerCalls } from '#server/worker-pool.ts';
import { SIMULATOR } from './simulator.ts';

answerCalls(SIMULATOR);
