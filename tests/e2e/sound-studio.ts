import type { Page } from '@playwright/test';
import { bundle } from './bundle.ts';
import type * as Sound from './sound-page.ts';

const RATE = 32_000;

export interface Recording {
  left: Float32Array;
  right: Float32Array;
}

/** Runs in the browser, so it can use only its arguments. */
type Scene<Given> = (sound: typeof Sound, mixer: Sound.Mixer, given: Given) => Sound.Frame | undefined;

let script: Promise<string> | undefined;

export async function loadSound(page: Page) {
  script ??= bundle(new URL('sound-page.ts', import.meta.url), 'sound');
  await page.addScriptTag({ content: await script });
  await page.evaluate('sound.ready.then(() => {})');
}

export async function record<Given>(
  page: Page,
  { seconds, frameSeconds = 0.1, given }: { seconds: number; frameSeconds?: number; given?: Given },
  scene: Scene<Given>,
): Promise<Recording> {
  const channels: string[] = await page.evaluate(
    `sound.render(${seconds}, ${frameSeconds}, ${RATE}, (mixer) => (${scene})(sound, mixer, ${JSON.stringify(given)}))`,
  );
  const [left, right] = channels.map(
    (text) => new Float32Array(Uint8Array.from(Buffer.from(text, 'base64')).buffer),
  );
  return { left, right };
}

export function cut({ left, right }: Recording, from: number, to: number): Recording {
  const span = [Math.round(from * RATE), Math.round(to * RATE)];
  return { left: left.subarray(...span), right: right.subarray(...span) };
}

export function peak({ left, right }: Recording) {
  return left.reduce((most, sample, index) => Math.max(most, Math.abs(sample), Math.abs(right[index])), 0);
}

function power(samples: Float32Array) {
  return samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
}

/** The mean power in decibels below full scale. */
export function level({ left, right }: Recording) {
  return 10 * Math.log10((power(left) + power(right)) / 2 + 1e-20);
}

/** Decibels by which the right channel is the louder. */
export function balance({ left, right }: Recording) {
  return 10 * Math.log10(power(right) / power(left));
}

/** The largest fourth difference: next to nothing for a low tone, and large where a wave jumps. */
export function roughness({ left: s }: Recording) {
  let most = 0;
  for (let i = 4; i < s.length; i++) {
    most = Math.max(most, Math.abs(s[i] - 4 * s[i - 1] + 6 * s[i - 2] - 4 * s[i - 3] + s[i - 4]));
  }
  return most;
}

/** The frequency about which the power lies, from how steep the wave is. */
export function brightness({ left }: Recording) {
  const slope = left.subarray(1).map((sample, index) => sample - left[index]);
  return (Math.asin(Math.sqrt(power(slope) / power(left)) / 2) * RATE) / Math.PI;
}

/** The power at a MIDI note, summed over quarter-second windows (Goertzel's recurrence). */
export function powerAt({ left, right }: Recording, note: number) {
  const size = RATE / 4;
  const turn = 2 * Math.cos((2 * Math.PI * 440 * 2 ** ((note - 69) / 12)) / RATE);
  let sum = 0;
  for (let start = 0; start + size <= left.length; start += size) {
    let last = 0;
    let before = 0;
    for (let index = 0; index < size; index++) {
      const taper = (index * (size - index)) / size / size;
      const next = (left[start + index] + right[start + index]) * taper + turn * last - before;
      before = last;
      last = next;
    }
    sum += last * last + before * before - turn * last * before;
  }
  return sum;
}
