// The scenes of the benchmark's tour. Each plays the same on every device: two recorded aces, and an autopilot.
import type { MessageDescriptor } from '@lingui/core';
import { FlyerPresenter } from '#flyer/presenter.ts';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import { openRoundReplay } from '#golf/replay/view.ts';
import type { Services } from '#platform/screen.ts';
import type { ReplayView } from '#sharing/replay-handler.ts';
import { Autopilot, FLYER_GAMES } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { checkReplay } from '#sim/replay/format.ts';

export type PlayingScene = Pick<ReplayView, 'match' | 'presenter'>;

export interface BenchmarkScene {
  readonly name: MessageDescriptor;
  open(services: Services): Promise<PlayingScene>;
}

async function openProof(services: Services, file: Promise<{ default: unknown }>): Promise<PlayingScene> {
  const [rapier, proof] = await Promise.all([loadRapier(), file]);
  return openRoundReplay(services, rapier, checkReplay(proof.default));
}

async function openFlight(services: Services): Promise<PlayingScene> {
  const match = new Match(FLYER_GAMES.classic, await loadRapier(), { setup: { seed: 'heron' } });
  match.addSource(new Autopilot(match.sim));
  return { match, presenter: FlyerPresenter.create(services, match, [FIRST_OUTFIT]) };
}

export const BENCHMARK_SCENES: readonly BenchmarkScene[] = [
  {
    name: /*i18n*/ { id: 'Golf by day' },
    open: (services) => openProof(services, import('#content/proofs/meadow/18.json')),
  },
  {
    name: /*i18n*/ { id: 'Golf by night' },
    open: (services) => openProof(services, import('#content/proofs/aurora/18.json')),
  },
  { name: /*i18n*/ { id: 'Flyer' }, open: openFlight },
];
