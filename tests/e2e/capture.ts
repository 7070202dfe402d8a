// Steps for photo mode and clips. Both fill real pixels, so keep the window small.
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { arrived, status } from './game.ts';

/** The file that `press` downloads. */
export async function saved(page, press) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 0 }), press()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function enterPhotoMode(page) {
  await page.keyboard.press('KeyO');
  return arrived(page, 'photo');
}

export async function shoot(page) {
  const { bytes } = await saved(page, () => page.getByRole('button', { name: 'Save photo' }).click());
  return PNG.sync.read(bytes);
}

/** Gives the photo's pixels, and leaves the game paused. The keys must be the game's. */
export async function savePhoto(page) {
  const { screen } = await status(page);
  await enterPhotoMode(page);
  const photo = await shoot(page);
  await page.getByRole('button', { name: 'Close photo mode' }).click();
  await arrived(page, screen);
  return photo;
}

/** Runs in a blank page. */
async function decode([base64, shares]) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const video = Object.assign(document.createElement('video'), {
    src: URL.createObjectURL(new Blob([bytes])),
  });
  await new Promise((resolve, reject) => Object.assign(video, { onloadeddata: resolve, onerror: reject }));
  const size = { width: video.videoWidth, height: video.videoHeight };
  const canvas = Object.assign(document.createElement('canvas'), size);
  const frames = [];
  for (const share of shares) {
    video.currentTime = share * video.duration;
    await new Promise((resolve, reject) => Object.assign(video, { onseeked: resolve, onerror: reject }));
    canvas.getContext('2d').drawImage(video, 0, 0);
    frames.push(canvas.toDataURL().split(',')[1]);
  }
  const sound = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(bytes.buffer).catch(() => {});
  const peak = sound?.getChannelData(0).reduce((most, sample) => Math.max(most, sample), 0) ?? 0;
  return { seconds: video.duration, frames, peak };
}

/** A video's length, its loudest sample, and its pixels at these shares of its length. */
async function readClip(page, bytes, shares = [0.05, 0.5, 0.95]) {
  const blank = await page.context().browser().newPage();
  const clip = await blank.evaluate(decode, [bytes.toString('base64'), shares]);
  await blank.close();
  return { ...clip, frames: clip.frames.map((frame) => PNG.sync.read(Buffer.from(frame, 'base64'))) };
}

/** Saves and reads a clip of the last stroke, and leaves the game paused. The softest stroke is the quickest. */
export async function saveClip(page) {
  const { screen } = await status(page);
  const { bytes } = await saved(page, () => page.keyboard.press('KeyG'));
  await arrived(page, screen);
  return readClip(page, bytes);
}
