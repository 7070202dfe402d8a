import { loadAllArt } from '#golf/view/course/art.ts';
import { i18n } from '#i18n/i18n.ts';
import type { OpenScreen } from '#platform/screen.ts';
import { CourseDocument } from './document.ts';
import { CourseLibrary, EDITOR_ADDRESS } from './library.ts';
import { EditorScreen } from './screen.tsx';
import { starterCourse } from './starter.ts';

/** `#/editor` opens the course last edited, and `#/editor/<id>/<hole>` one of the library's. */
export const openEditor: OpenScreen = async (services, { parts: [wanted, hole] }) => {
  await loadAllArt();
  const library = new CourseLibrary(services.saves);
  const entries = library.list();
  const found = entries.find(({ id }) => id === wanted);
  if (wanted && !found) {
    services.notify(() =>
      i18n._('That course is not in this browser’s library. To send a course to a friend, use Share.'),
    );
    services.showAddress(EDITOR_ADDRESS);
  }
  const id =
    (found ?? entries.find(({ binned }) => !binned))?.id ?? library.add(starterCourse(i18n._('My course')));
  const doc = new CourseDocument(library, id, library.open(id)!, services.notify);
  if (found?.course.holes[Number(hole) - 1]) doc.openHole(Number(hole) - 1);
  return EditorScreen.open(services, library, doc);
};
