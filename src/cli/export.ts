import { extname } from 'node:path';
import type { Command } from 'commander';
import { type CourseWorld, type Hole, LIMITS } from '#sim/golf/course/course.ts';
import { STANDARD_STREAM, writeOutput } from './files.ts';
import { COURSE_HELP, chooseHole, loadCourseArgument } from './golf/course.ts';
import { integerFrom, jsonOption } from './options.ts';
import { type OutputOptions, report } from './output.ts';

/**
 * The game's own modelling code, which needs three.js. The build bundles it (scripts/finish-lib.ts), and naming it
 * through a constant keeps `tsc` from following the import into the browser's code.
 */
const EXPORTER: string = '#golf/export/glb.ts';

interface Exporter {
  holeToGlb(hole: Hole, world?: CourseWorld): Promise<Uint8Array>;
}

interface ExportOptions extends OutputOptions {
  readonly hole: number;
  readonly out: string;
}

const OTHER_FORMATS = /^\.(gltf|obj|fbx|stl|usdz?|dae|ply|blend|json|svg|png)$/i;

function checkUsage(command: Command, out: string): void {
  if (OTHER_FORMATS.test(extname(out)))
    command.error(
      `error: export writes binary glTF, not ${extname(out)}; give --out a name that ends in .glb`,
    );
  if (out === STANDARD_STREAM && process.stdout.isTTY)
    command.error('error: --out - would write binary data to the terminal; pipe it, or name a file');
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write a golf hole as a 3D model')
    .argument('<course>', COURSE_HELP)
    .option('--hole <number>', 'counted from 1', integerFrom(1, LIMITS.holes), 1)
    .requiredOption('--out <file.glb>', 'where to write it, as binary glTF; - is standard output')
    .addOption(jsonOption())
    .action(async (name: string, options: ExportOptions, command: Command) => {
      const { out, json } = options;
      checkUsage(command, out);
      const course = loadCourseArgument(name);
      const hole = chooseHole(command, course, options.hole);
      const { holeToGlb }: Exporter = await import(EXPORTER);
      writeOutput(out, await holeToGlb(hole, course.world));
      if (json || out !== STANDARD_STREAM) report(options, { hole: options.hole, out }, `Wrote ${out}`);
    });
}
