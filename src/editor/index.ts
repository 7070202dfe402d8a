import type { OpenScreen } from '#platform/screen.ts';
import { Desk } from './desk.ts';
import { EDITOR_ADDRESS, Library } from './library.ts';
import { EditorScreen } from './screen.tsx';
import { starterCourse } from './starter.ts';

/** `#/editor` opens the course last edited, and `#/editor/<id>/<hole>` one of the library's. */
export const openEditor: OpenScreen = (services, { parts: [wanted, hole] }) => {
  const library = new Library(services.saves);
  const shelved = library.list();
  const found = shelved.find(({ id }) => id === wanted);
  if (wanted && !found) {
    services.notify('That course is not in this browser’s library. To send a course to a friend, use Share.');
    services.showAddress(EDITOR_ADDRESS);
  }
  const id = (found ?? shelved.find(({ binned }) => !binned))?.id ?? library.add(starterCourse('My course'));
  const desk = new Desk(library, id, library.open(id)!, services.notify);
  if (found?.course.holes[Number(hole) - 1]) desk.openHole(Number(hole) - 1);
  return EditorScreen.open(services, library, desk);
};
