// Photographs each built-in course for the picker: `npx vite build && npx tsx scripts/course-pictures.ts [COURSE[/HOLE]]...`
// It takes a course's last hole unless told another.
import { mkdirSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { builtInCourse, COURSES } from '#content/courses.ts';
import { frames, open, picture } from '../tests/e2e/game.ts';
import { withSite } from '../tests/e2e/site.ts';

const FOLDER = 'src/content/pictures';
const PIXELS = 440;

async function photograph(page: Page, id: string, hole: string): Promise<Buffer> {
  await open(page, `#/golf/${id}/${hole}`, { quality: 'high' });
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(50, -20);
  await page.mouse.up({ button: 'right' });
  await page.mouse.wheel(0, 250);
  await frames(page, 4);
  const png = PNG.sync.write(await picture(page));
  // The browser is the only WebP encoder at hand.
  const webp = await page.evaluate(
    async (data) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(data)]));
      const canvas = Object.assign(document.createElement('canvas'), {
        width: image.width,
        height: image.height,
      });
      canvas.getContext('2d', { willReadFrequently: true })!.drawImage(image, 0, 0);
      return canvas.toDataURL('image/webp', 0.7);
    },
    [...png],
  );
  return Buffer.from(webp.split(',')[1]!, 'base64');
}

await withSite(async (newPage) => {
  mkdirSync(FOLDER, { recursive: true });
  for (const wanted of process.argv.length > 2 ? process.argv.slice(2) : COURSES.map(({ id }) => id)) {
    const [id = '', hole] = wanted.split('/');
    const course = builtInCourse(id);
    if (!course) throw new Error(`There is no built-in course "${id}".`);
    const page = await newPage({ viewport: { width: PIXELS, height: PIXELS } });
    writeFileSync(`${FOLDER}/${id}.webp`, await photograph(page, id, hole ?? String(course.holes.length)));
    console.log(`${FOLDER}/${id}.webp`);
    await page.close();
  }
});
