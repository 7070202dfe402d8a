// Reads a hole with the given number of spirals, plays a stroke up the first, and prints what that cost.
import { readFileSync } from 'node:fs';
import { checkCourse } from '#sim/golf/course/read.ts';
import { caseText } from '../sim/golf/cases.ts';
import { Green } from '../sim/golf/green.ts';
import { cpuSeconds } from './bench.ts';

const course = JSON.parse(caseText('spiral-200.json'));
const [hole] = course.holes;
const first = hole.tiles.findIndex(({ tile }) => tile === 'spiral');
hole.tiles = hole.tiles.slice(0, first + Number(process.argv[2]));
const seconds = cpuSeconds(() => new Green(checkCourse(course).holes[0].tiles).shot(7));
// Node's own `maxRSS` would count the memory of the process that started this one.
const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
console.log(JSON.stringify({ seconds, megabytes: kilobytes / 1024 }));
