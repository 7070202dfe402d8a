export interface WrittenNote {
  step: number;
  steps: number;
  /** 0 is the first note of the scale. */
  degree: number | 'chord';
}

const NOTE = /^([1-7])('*|,*)$/;

/**
 * Reads bars of numbered notation, one sign a step. `1` to `7` are notes of the scale, raised an octave by
 * each `'` and lowered by each `,`. `x` is the whole chord, `-` holds, `.` rests and `|` ends a bar.
 */
export function readBars(text: string, stepsInBar: number): WrittenNote[][] {
  return text.split('|').map((bar) => readBar(bar.trim(), stepsInBar));
}

function readBar(bar: string, stepsInBar: number): WrittenNote[] {
  const signs = bar.split(/\s+/);
  if (signs.length !== stepsInBar) {
    throw new Error(`The bar "${bar}" has ${signs.length} steps, and needs ${stepsInBar}.`);
  }
  const notes: WrittenNote[] = [];
  for (const [step, sign] of signs.entries()) {
    const last = notes.at(-1);
    if (sign === '-' && last && last.step + last.steps === step) last.steps++;
    else if (sign !== '.') notes.push({ step, steps: 1, degree: readDegree(sign, bar) });
  }
  return notes;
}

function readDegree(sign: string, bar: string): WrittenNote['degree'] {
  if (sign === 'x') return 'chord';
  const [, digit, marks = ''] = NOTE.exec(sign) ?? [];
  if (!digit) throw new Error(`Expected a note or a rest in the bar "${bar}", but found "${sign}".`);
  return Number(digit) - 1 + 7 * marks.length * (marks.startsWith(',') ? -1 : 1);
}
