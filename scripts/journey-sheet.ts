// Makes the contact sheet of three journeys, with a view at each kilometre.
import { saveSheets } from './views/sheets.ts';

const JOURNEYS = ['heron@500-9500', 'birdie@500-9500L', 'swift@500-9500'];

const layout = { width: 480, height: 270, columns: 5, quality: 'medium', labelled: true } as const;
await saveSheets({ [process.argv[2] ?? 'docs/images/journeys.jpg']: JOURNEYS }, layout);
