import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { receive } from '#sharing/receive.ts';
import { watchReplay } from '#sharing/watch.ts';
import { attempt } from '#sim/files/attempt.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { findTuningLink } from '#sim/files/link-text.ts';
import { MAX_PRESET_BYTES } from '#sim/files/preset.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { unfinishedDraft } from '#sim/golf/edit/drafts.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { closeShownDialogs, showDialog } from '#ui/dialog.tsx';
import type { Incoming } from '#ui/drop-and-paste.ts';
import { ImportDialog } from '#ui/import-dialog.tsx';

function openCourse(services: Services, data: unknown): void {
  const { value: course, error } = attempt(() => checkCourse(data));
  const draft = error && unfinishedDraft(data);
  if (course) services.go(courseAddress(course));
  else if (draft)
    import('#editor/draft-offer.tsx').then(({ offerDraft }) => offerDraft(services, draft, error));
  else throw error;
}

/** A tuning's link or a preset's file, as text. */
async function tuningIn(incoming: Incoming): Promise<string | undefined> {
  const isSmall = typeof incoming === 'string' || incoming.size <= MAX_PRESET_BYTES;
  const text = typeof incoming === 'string' ? incoming : isSmall && (await incoming.text().catch(() => ''));
  if (!text) return undefined;
  return findTuningLink(text) || /"format"\s*:\s*"birdie.preset"/i.test(text) ? text : undefined;
}

/** Opens a course, a challenge, a replay or a tuning. If it is none, the present screen stays, and this gives the reason. */
export async function openIncoming(services: Services, incoming: Incoming): Promise<LazyText | undefined> {
  const tuning = await tuningIn(incoming);
  if (tuning) {
    const { openTuningText } = await import('./tuning-link.tsx');
    return openTuningText(services, tuning, typeof incoming === 'string' ? '' : incoming.name);
  }
  await loadShapeCompiler();
  return receive(incoming, (item) => {
    if (item.type === 'course') openCourse(services, item.data);
    else if (item.claim.path) watchReplay(services, item.claim);
    else services.go(challengeAddress(item.claim));
  });
}

/** Asks for a file or a link, over whatever screen is open, and in place of any earlier such dialog. */
export function showOpenDialog(services: Services, problem?: LazyText): void {
  closeShownDialogs();
  showDialog((close) => {
    const onIncoming = async (incoming: Incoming): Promise<LazyText | undefined> => {
      const fault = await openIncoming(services, incoming);
      if (!fault) close();
      return fault;
    };
    return (
      <ImportDialog
        title={i18n._('Open a file or link')}
        prompt={i18n._('Drop a course or a replay here')}
        {...{ problem, onIncoming }}
        onClose={close}
      />
    );
  });
}
