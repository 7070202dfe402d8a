// Draws the picker's picture of each built-in course: `npx tsx scripts/course-pictures.ts [COURSE]...`
import type { BuiltInCourseId } from '#content/ids.ts';
import { saveSheets } from './views/sheets.ts';

/** Views as scripts/views.ts names them. A narrow card shows only the middle of its picture. */
const VIEWS: Readonly<Record<BuiltInCourseId, string>> = {
  meadow: 'meadow/6',
  harbour: 'harbour/18',
  aurora: 'aurora/18',
  castle: 'castle/3',
  temple: 'temple/18',
  classic: 'classic/1',
  range: 'range/21',
};

const wanted = Object.entries(VIEWS).filter(([id]) => process.argv.length < 3 || process.argv.includes(id));
const files = Object.fromEntries(wanted.map(([id, view]) => [`src/content/pictures/${id}.webp`, [view]]));
await saveSheets(files, { width: 320, height: 192, columns: 1, quality: 'medium', labelled: false });
