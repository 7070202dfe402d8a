import type { Command } from 'commander';
import { addCheckCommand } from './check.ts';
import { addCoursesCommand } from './courses.ts';
import { addMapCommand } from './map.ts';
import { addShotCommand } from './shot.ts';

export function addGolfCommands(program: Command): void {
  addCoursesCommand(program);
  addCheckCommand(program);
  addShotCommand(program);
  addMapCommand(program);
}
