// Saving a clip: a screen of its own plays a moment of the replay at a fixed step, and encodes each frame.
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { createPicture, drawPicture, fitPicture } from '#lab/photo/picture.ts';
import { type Footage, type Moment, RouteError, type Screen, type Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { ProgressDialog } from '#sharing/progress.tsx';
import { FileError } from '#sim/files/problems.ts';
import { ClipEncoder } from './encoder.ts';
import { Soundtrack } from './soundtrack.ts';

/** A clip is as sharp as the window, up to this size. */
const FORMATS = {
  low: { long: 1280, short: 720, rate: 30 },
  usual: { long: 1920, short: 1080, rate: 60 },
};

interface Recording {
  readonly footage: Footage;
  readonly picture: HTMLCanvasElement;
  readonly soundtrack: Soundtrack;
  readonly encoder: ClipEncoder;
  /** Frames a second. */
  readonly rate: number;
}

/** Throws a RouteError if the browser cannot encode. */
export async function openClipScreen(services: Services, moment: Moment): Promise<Screen> {
  const { size, quality } = services.stage;
  const { long, short, rate } = FORMATS[quality.level === 'low' ? 'low' : 'usual'];
  const picture = createPicture(fitPicture(size, long, short, devicePixelRatio));
  const encoder = await ClipEncoder.create(picture, rate);
  if (!encoder)
    throw new RouteError(() =>
      isSecureContext
        ? i18n._('This browser cannot encode video, so it cannot save a clip.')
        : i18n._('Browsers encode video only over HTTPS or on localhost, so this page cannot save a clip.'),
    );
  const soundtrack = new Soundtrack();
  const footage = await moment({ ...services, mixer: soundtrack.mixer }).catch((error: unknown) => {
    encoder.dispose();
    throw error instanceof FileError ? new RouteError(() => explainFileError(error)) : error;
  });
  return new ClipScreen(services, { footage, picture, soundtrack, encoder, rate });
}

class ClipScreen implements Screen {
  readonly name = 'clip';
  readonly pausable = false;
  readonly tunableSets = [];
  readonly views: number;
  readonly #services: Services;
  readonly #recording: Recording;
  readonly #frames: number;
  readonly #done = signal(0);
  #state: 'ready' | 'encoding' | 'closed' = 'ready';

  constructor(services: Services, recording: Recording) {
    const { footage, soundtrack, rate } = recording;
    this.views = footage.views;
    this.#services = services;
    this.#recording = recording;
    this.#frames = Math.max(1, Math.round(footage.seconds * rate));
    soundtrack.start(this.#frames / rate);
  }

  /** The app's time means nothing here, but its warm-up needs the scene posed. */
  frame(): void {
    if (this.#done.peek() === 0) this.#recording.footage.frame(0);
  }

  draw(): void {
    if (this.#state !== 'ready') return;
    const { footage, picture, soundtrack, rate } = this.#recording;
    const { stage } = this.#services;
    const index = this.#done.value++;
    soundtrack.moveTo(index / rate);
    footage.frame(1 / rate);
    soundtrack.mixer.setListener(stage.camera.position, stage.camera.quaternion);
    drawPicture(stage, picture, 1 / rate);
    this.#state = 'encoding';
    this.#encode(index).catch(() => this.#close(() => i18n._('The browser could not encode the clip.')));
  }

  overlay(): VNode {
    const share = this.#done.value / this.#frames;
    return <ProgressDialog title={i18n._('Saving a clip')} share={share} onCancel={() => this.#close()} />;
  }

  status(): Record<string, unknown> {
    return { clipFrames: this.#frames, clipFramesDone: this.#done.peek() };
  }

  dispose(): void {
    this.#state = 'closed';
    this.#recording.encoder.dispose();
    this.#recording.footage.dispose();
  }

  async #encode(index: number): Promise<void> {
    const { footage, soundtrack, encoder } = this.#recording;
    await encoder.addFrame(index);
    const file = index + 1 === this.#frames ? await encoder.finish(await soundtrack.render()) : undefined;
    if (this.#state === 'closed') return;
    this.#state = 'ready';
    if (!file) return;
    download(footage.name + encoder.fileEnding, file);
    this.#close(() => i18n._('Clip saved'));
  }

  #close(notice?: LazyText): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    this.#services.pop();
    if (notice) this.#services.notify(notice);
  }
}
