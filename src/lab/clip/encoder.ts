// Writes a video file through WebCodecs, with the most widely played codecs that this browser can encode.
import {
  AudioBufferSource,
  type AudioCodec,
  BufferTarget,
  CanvasSource,
  getFirstEncodableAudioCodec,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  type OutputFormat,
  Quality,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';
import { SOUNDTRACK_FORMAT } from './soundtrack.ts';

const SOUND_QUALITY = new Quality('high');
/** The library's presets suit camera footage, and leave a flight's rushing scenery blocky. */
const BITS_PER_PIXEL = 0.2;

function videoQuality({ width, height }: HTMLCanvasElement, rate: number): Quality {
  return new Quality({ bitrate: Math.round(width * height * rate * BITS_PER_PIXEL) });
}

export class ClipEncoder {
  readonly #output: Output<OutputFormat, BufferTarget>;
  readonly #video: CanvasSource;
  readonly #audio: AudioBufferSource | undefined;
  readonly #rate: number;

  private constructor(picture: HTMLCanvasElement, rate: number, video: VideoCodec, audio: AudioCodec | null) {
    const format = video === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat();
    this.#output = new Output({ format, target: new BufferTarget() });
    this.#video = new CanvasSource(picture, { codec: video, quality: videoQuality(picture, rate) });
    this.#audio = audio ? new AudioBufferSource({ codec: audio, quality: SOUND_QUALITY }) : undefined;
    this.#rate = rate;
    this.#output.addVideoTrack(this.#video, { frameRate: rate });
    if (this.#audio) this.#output.addAudioTrack(this.#audio);
  }

  /** Gives nothing if the browser encodes no video. Where it encodes no sound, the clip is silent. */
  static async create(picture: HTMLCanvasElement, rate: number): Promise<ClipEncoder | undefined> {
    const { width, height } = picture;
    const quality = videoQuality(picture, rate);
    const video = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height, quality });
    if (!video) return undefined;
    const sounds: AudioCodec[] = video === 'avc' ? ['aac', 'opus'] : ['opus'];
    const audio = await getFirstEncodableAudioCodec(sounds, { ...SOUNDTRACK_FORMAT, quality: SOUND_QUALITY });
    const encoder = new ClipEncoder(picture, rate, video, audio);
    await encoder.#output.start();
    return encoder;
  }

  /** With its dot. */
  get fileEnding(): string {
    return this.#output.format.fileExtension;
  }

  /** Takes the picture as it now is, and resolves when the encoder has room for another. */
  addFrame(index: number): Promise<void> {
    return this.#video.add(index / this.#rate, 1 / this.#rate);
  }

  async finish(sound: AudioBuffer): Promise<Blob> {
    const output = this.#output;
    this.#video.close();
    await this.#audio?.add(sound);
    await output.finalize();
    return new Blob([output.target.buffer!], { type: output.format.mimeType });
  }

  /** Frees the browser's encoders. */
  dispose(): void {
    if (this.#output.state === 'started') this.#output.cancel().catch(() => {});
  }
}
