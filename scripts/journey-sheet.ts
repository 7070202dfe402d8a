// Makes the contact sheet of three journeys, with a view at each kilometre.
import { saveSheets } from './views/sheets.ts';

const JOURNEYS = ['heron@315-9315L', 'birdie@635-9635L', 'bumble@195-9195L'];

const layout = { width: 480, height: 270, columns: 5, quality: 'medium', labelled: true } as const;
await saveSheets({ [process.argv[2] ?? 'docs/images/journeys.jpg']: JOURNEYS }, layout);
