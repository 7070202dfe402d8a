import { answerCalls } from '#server/worker-pool.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { SimulatorThread } from './jobs.ts';
import { SIMULATOR } from './simulator.ts';

answerCalls<SimulatorThread>({ ...SIMULATOR, warmUp: async () => void (await loadRapier()) });
