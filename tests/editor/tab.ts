import { Desk } from '#editor/desk.ts';
import { Library } from '#editor/library.ts';
import { starterCourse } from '#editor/starter.ts';
import { Hand } from '#editor/tools/hand.ts';
import { Stroke } from '#editor/tools/stroke.ts';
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
    (text) => told.push(text),
  );
  const library = new Library(saves);
  const id = library.list()[0]?.id ?? library.add(course);
  const desk = new Desk(library, id, library.open(id), (text) => told.push(text));
  const hand = new Hand(desk, () => {});
  const stroke = new Stroke(hand);
  const drag = (first, ...rest) => {
    stroke.point({ cell: first, side: 'east' });
    stroke.press();
    for (const cell of rest) stroke.point({ cell, side: 'east' });
    stroke.release();
  };
  return { stored, shelf, saves, told, library, desk, hand, stroke, drag };
}
