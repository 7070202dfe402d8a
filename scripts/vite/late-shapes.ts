import type { Plugin } from 'vite';

const STATIC_IMPORT = /^import \{ SHAPE_COMPILER \} from .*$/m;

/** Node has the compiler of shapes from the start. The site leaves it to `loadShapeCompiler`. */
export function lateShapes(): Plugin {
  return {
    name: 'birdie:late-shapes',
    apply: (_, { mode }) => mode !== 'test',
    enforce: 'pre',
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
