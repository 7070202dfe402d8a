import { CourseDocument } from '#editor/document.ts';
import { CourseLibrary } from '#editor/library.ts';
import { starterCourse } from '#editor/starter.ts';
import { cursorOn } from '#editor/tools/brush.ts';
import { GestureTracker } from '#editor/tools/gesture-tracker.ts';
import { ToolState } from '#editor/tools/tool-state.ts';
import { Saves } from '#platform/storage/saves.ts';

/** A browser tab with the editor open, and no picture. Tabs that share `stored` share their storage. */
export function openTab(stored = new Map(), course = starterCourse('Test')) {
  const told = [];
  const shelf = {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  };
  const saves = new Saves(
    () => shelf,
    (text) => told.push(text()),
  );
  const library = new CourseLibrary(saves);
  const id = library.list()[0]?.id ?? library.add(course);
  const doc = new CourseDocument(library, id, library.open(id), (text) => told.push(text()));
  const tools = new ToolState(doc, () => {});
  const gestures = new GestureTracker(tools);
  const drag = (first, ...rest) => {
    gestures.point({ cell: first, side: 'east' });
    gestures.press();
    for (const cell of rest) gestures.point({ cell, side: 'east' });
    gestures.release();
  };
  /** The same off the grid, through points [x, z]. */
  const trace = (first, ...rest) => {
    const pointAt = (at) => gestures.point({ ...cursorOn(at, 0, false), sight: { at, y: 0, lean: [0, 0] } });
    pointAt(first);
    gestures.press();
    for (const at of rest) pointAt(at);
    gestures.release();
  };
  return { stored, shelf, saves, told, library, doc, tools, gestures, drag, trace };
}
