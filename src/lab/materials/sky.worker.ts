// Decodes one sky file, and answers with nothing if it is damaged.
import { decodeSky } from './sky-decoder.ts';

self.onmessage = async ({ data: file }: MessageEvent<File>): Promise<void> => {
  try {
    const sky = decodeSky(new Uint8Array(await file.arrayBuffer()));
    self.postMessage(sky, { transfer: [sky.texels.buffer] });
  } catch {
    self.postMessage(undefined);
  }
};
