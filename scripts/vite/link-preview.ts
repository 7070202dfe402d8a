import type { Plugin } from 'vite';
import { isPublicAddress, withPreviewAt } from '../../src/cli/link-preview.ts';

/** A static host cannot complete the preview's address as `birdie serve` does, so the build can be told it. */
export function linkPreview(address = process.env.BIRDIE_SITE): Plugin {
  if (address && !isPublicAddress(address))
    throw new Error(`BIRDIE_SITE must be an address such as https://example.org/birdie, not "${address}".`);
  return {
    name: 'birdie:link-preview',
    transformIndexHtml: { order: 'post', handler: (html) => (address ? withPreviewAt(html, address) : html) },
  };
}
