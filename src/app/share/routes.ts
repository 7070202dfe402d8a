// The screens that a link to a course, a challenge or a tuning opens, and those of a replay.

import { BackgroundVerification, explainFailure } from '#app/replay/verification.ts';
import { ReplayViewer } from '#app/replay/viewer.tsx';
import { openTitle } from '#app/title/screen.tsx';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { type OpenScreen, type Route, RouteError, type Screen, type Services } from '#platform/screen.ts';
import { withProgress } from '#sharing/progress.tsx';
import type { ReplayHandler } from '#sharing/replay-handler.ts';
import { unpackCourse } from '#sim/files/course-link.ts';
import { wholePayload } from '#sim/files/link.ts';
import { addressOfLink, findLink, findTuningLink, type LinkKind } from '#sim/files/link-text.ts';
import { FileError } from '#sim/files/problems.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { unpackClaim } from '#sim/replay/challenge-link.ts';
import type { Claim } from '#sim/replay/format.ts';
import { checkWorkOfClaim, verifyInSteps } from '#sim/replay/verify.ts';
import { showOpenDialog } from './open-dialog.tsx';

/** Most checks end within this, behind the loading screen. */
const FIRST_CHECK_MILLISECONDS = 400;

async function importHandler({ game, mode }: Claim): Promise<ReplayHandler> {
  if (game === 'golf') return (await import('#golf/share/replay-handler.ts')).GOLF_REPLAY_HANDLER;
  if (mode === 'sortie') return (await import('#sortie/share/replay-handler.ts')).SORTIE_REPLAY_HANDLER;
  return (await import('#flyer/share/replay-handler.ts')).FLYER_REPLAY_HANDLER;
}

/** Refuses a claim that asks for too much work, before any of it is built. */
async function handlerFor(claim: Claim): Promise<ReplayHandler> {
  const [handler] = await Promise.all([importHandler(claim), claim.game === 'golf' && loadShapeCompiler()]);
  checkWorkOfClaim(handler.games, claim);
  return handler;
}

/** The link's own part of the address, without whatever a chat app has added. */
function readPayload(kind: LinkKind, { parts }: Route): string {
  return wholePayload(findLink(`#/${kind}/${parts.join('')}`)!.payload);
}

/** A bad link leads to the title, with a dialog that says why and takes another. */
function explainingErrors(open: OpenScreen): OpenScreen {
  return (services, route) =>
    open(services, route).catch((error: unknown) => {
      if (!(error instanceof FileError)) throw error;
      if (route.stacked) throw new RouteError(() => explainFileError(error));
      return openImportDialog(services, () => explainFileError(error));
    });
}

async function openImportDialog(services: Services, problem?: LazyText): Promise<Screen> {
  const title = await openTitle(services);
  services.showAddress('#/');
  showOpenDialog(services, problem);
  return title;
}

async function openViewer(services: Services, claim: Claim, invites: boolean): Promise<Screen> {
  const [handler, rapier] = await Promise.all([handlerFor(claim), loadRapier()]);
  const view = await handler.watch(services, rapier, claim);
  const verification = new BackgroundVerification(handler.games, rapier, claim);
  verification.work(FIRST_CHECK_MILLISECONDS);
  const leave = (): void => (invites ? services.go('#/') : services.pop());
  return new ReplayViewer(services, {
    claim,
    // They are words, and the language may change.
    get facts() {
      return handler.summarise(claim);
    },
    view,
    verification,
    invites,
    leave,
  });
}

async function playAgainst(services: Services, claim: Claim, address: string): Promise<Screen> {
  const [handler, rapier] = await Promise.all([handlerFor(claim), loadRapier()]);
  const checking = withProgress(
    () => i18n._('Checking the challenge'),
    verifyInSteps(handler.games, rapier, claim),
  );
  const failure = await checking.then(
    ({ mismatch }) => mismatch,
    (error: unknown) => (error instanceof FileError ? error : Promise.reject(error)),
  );
  if (failure)
    services.notify(() =>
      i18n._('There is no ghost, as the challenge is not verified. {reason}', {
        reason: explainFailure(failure),
      }),
    );
  return handler.play(services, rapier, { claim, verified: !failure, address });
}

/** `#/course/<payload>` is a round of that course. */
export const openCourseLink = explainingErrors(async (services, route) => {
  const payload = readPayload('course', route);
  await loadShapeCompiler();
  const course = checkCourse(unpackCourse(payload));
  const address = addressOfLink({ kind: 'course', payload });
  const { playSharedCourse } = await import('#golf/share/shared-round.ts');
  return playSharedCourse(services, { course, address });
});

/** `#/challenge/<payload>` shows and checks it, and with `?play` it is played against. */
export const openChallenge = explainingErrors(async (services, route) => {
  const payload = readPayload('challenge', route);
  const claim = unpackClaim(payload);
  if (!route.query.has('play')) return openViewer(services, claim, true);
  return playAgainst(services, claim, `${addressOfLink({ kind: 'challenge', payload })}?play`);
});

/** `#/replay` shows the replay that was handed to it, or else asks for one. */
export const openReplay = explainingErrors(async (services, route) => {
  const claim = route.data as Claim | undefined;
  return claim ? openViewer(services, claim, false) : openImportDialog(services);
});

/** A dialog would hold a hole's fly-over at its start. This waits for that to end, unless the player goes elsewhere. */
function whenReady(screen: Screen, run: () => void): void {
  const pathOf = (): string | undefined => location.hash.split('?')[0];
  const path = pathOf();
  const look = (): void => {
    if (screen.status().ready !== false) run();
    else if (pathOf() === path) requestAnimationFrame(look);
  };
  look();
}

/** `#/tuning/<payload>` sets the dials, and opens the hole or flight where they were set, which the router finds. */
export function tuningLinkOpener(
  find: (hash: string) => { route: Route; load(): Promise<OpenScreen> },
): OpenScreen {
  return explainingErrors(async (services, { parts }) => {
    const { readTuningLink, tryTuning } = await import('./tuning-link.tsx');
    const { payload } = findTuningLink(`#/tuning/${parts.join('')}`)!;
    const { preset, place = '#/' } = readTuningLink(services, payload);
    const offer = tryTuning(services, preset);
    const openAt = async (address: string): Promise<Screen> => {
      const { route, load } = find(address);
      services.showAddress(address);
      return (await load())(services, route);
    };
    // The tuning is worth having even where this release lacks the course.
    const screen = await openAt(place).catch((error: unknown) =>
      error instanceof RouteError ? openAt('#/') : Promise.reject(error),
    );
    whenReady(screen, offer);
    return screen;
  });
}
