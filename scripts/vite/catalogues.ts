import type { Plugin } from 'vite';
import { offeredLanguages } from '../languages/catalogue.ts';
import { buildPack, listPacks } from '../languages/pack.ts';
import { buildTypedFonts } from '../languages/typed-fonts.ts';

const OFFERED = 'virtual:languages';
const TRANSLATOR_COMMENT = /\bcomment:\s*(['"])(?:\\.|(?!\1).)*\1,?/g;

/** Compiles each PO file, with its fonts, into `languages/CODE.json`, and tells the game which there are. The fonts for typed names go beside them. */
export function catalogues(): Plugin {
  return {
    name: 'birdie:catalogues',
    resolveId: (id) => (id === OFFERED ? `\0${OFFERED}` : undefined),
    load: (id) =>
      id === `\0${OFFERED}`
        ? `export const OFFERED_LANGUAGES = ${JSON.stringify(offeredLanguages())};`
        : undefined,
    // Comments for translators are no use to a player's download.
    transform: {
      filter: { id: /\/src\/.+\.tsx?$/, code: 'comment:' },
      handler: (code) => ({ code: code.replace(TRANSLATOR_COMMENT, ''), map: null }),
    },
    async generateBundle(): Promise<void> {
      for (const name of listPacks())
        this.emitFile({ type: 'asset', fileName: `languages/${name}.json`, source: await buildPack(name) });
      for (const [name, source] of await buildTypedFonts())
        this.emitFile({ type: 'asset', fileName: `languages/typed/${name}`, source });
    },
    configureServer({ middlewares }): void {
      let typedFonts: ReturnType<typeof buildTypedFonts> | undefined;
      middlewares.use('/languages/typed', ({ url = '' }, response, next) => {
        typedFonts ??= buildTypedFonts();
        typedFonts.then((files) => {
          if (!files.has(url.slice(1))) return next();
          if (url.endsWith('.css')) response.setHeader('Content-Type', 'text/css');
          response.end(files.get(url.slice(1)));
        }, next);
      });
      middlewares.use('/languages', ({ url }, response, next) => {
        const name = listPacks().find((pack) => url === `/${pack}.json`);
        if (name) buildPack(name).then((pack) => response.end(pack), next);
        else next();
      });
    },
  };
}
