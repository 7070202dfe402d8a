import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { PREVIEW_PICTURE } from '../../src/cli/link-preview.ts';

/** The manifest, and the service worker with its list of every file. src/app/offline.ts registers it. */
export function webApp(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/app',
    filename: 'sw.ts',
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Birdie',
      short_name: 'Birdie',
      description: '3D minigolf and an infinite flyer',
      display: 'standalone',
      theme_color: '#2f7fe0',
      background_color: '#2f7fe0',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
    injectManifest: {
      globPatterns: ['**/*.{html,js,wasm,css,svg,png,jpg,webp,woff2}'],
      // Only crawlers want the picture. Few systems need the fonts, which together are larger than the game.
      globIgnores: [PREVIEW_PICTURE, 'languages/**'],
      // Rapier's WebAssembly is over the default limit.
      maximumFileSizeToCacheInBytes: 8 * 1024 * 1024,
      // The worker has a build of its own, which would report its progress.
      buildPlugins: { vite: [{ name: 'birdie:quiet', config: () => ({ logLevel: 'warn' }) }] },
      rollupFormat: 'iife',
    },
  });
}
