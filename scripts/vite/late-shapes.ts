import type { Plugin } from 'vite';

const STATIC_IMPORT = /^import \{ SHAPE_COMPILER \} from .*$/m;
const CHUNK = /(^|\/)compiler-[\w-]+\.js$/;

/** Node has the compiler of shapes from the start. The site leaves it to `loadShapeCompiler`. */
export function lateShapes(): Plugin {
  return {
    name: 'birdie:late-shapes',
    apply: (_, { mode }) => mode !== 'test',
    enforce: 'pre',
    // Workers import it too, and Vite preloads a chunk's imports through the document.
    config: () => ({
      build: { modulePreload: { resolveDependencies: (file, imports) => (CHUNK.test(file) ? [] : imports) } },
    }),
    transform: {
      filter: { id: /course[\\/]shape-compiler\.ts$/ },
      handler(code) {
        if (!STATIC_IMPORT.test(code))
          this.error('shape-compiler.ts no longer imports SHAPE_COMPILER by itself.');
        return { code: code.replace(STATIC_IMPORT, 'const SHAPE_COMPILER = undefined;'), map: null };
      },
    },
  };
}
