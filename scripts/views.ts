// Draws chosen views of the built-in holes, or of flights, on one sheet, with no build: `npx tsx scripts/views.ts --help`.
// With no views it makes the contact sheet of every tee.
import { Command, Option } from 'commander';
import { COURSES } from '#content/courses.ts';
import { QUALITY_LEVELS } from '#platform/render/quality.ts';
import { FLIGHT_VIEW_HELP } from './views/flight-shots.ts';
import { saveSheets } from './views/sheets.ts';
import { VIEW_HELP } from './views/shots.ts';

const command = new Command('views')
  .argument('[views...]', `${VIEW_HELP}\n${FLIGHT_VIEW_HELP}`)
  .option('--out <file>', 'a .png, .jpg or .webp file', 'docs/images/tees.jpg')
  .option('--size <pixels>', 'of each view', '320x180')
  .option('--columns <count>', 'views in a row', '9')
  .addOption(new Option('--quality <level>').choices(QUALITY_LEVELS).default('low'))
  .option('--no-labels')
  .parse();
const { out, size, columns, quality, labels } = command.opts();
const everyTee = COURSES.map(({ id }) => id).filter((id) => id !== 'range');
const [width, height] = size.split('x').map(Number);
const layout = { width, height, columns: Number(columns), quality, labelled: labels };
await saveSheets({ [out]: command.args.length > 0 ? command.args : everyTee }, layout);
