import { readFileSync } from 'node:fs';
import { createCompiledCatalog } from '@lingui/cli/api';
import { formatter } from '@lingui/format-po';
import type { Plugin } from 'vite';

const SUFFIX = '.po?pseudo';

/** `import messages from './en.po?pseudo'` compiles the English catalogue into Lingui's pseudo-locale. */
export function catalogues(): Plugin {
  return {
    name: 'birdie:catalogues',
    enforce: 'pre',
    async load(id: string): Promise<string | undefined> {
      if (!id.endsWith(SUFFIX)) return undefined;
      const filename = id.replace(/\?.*/, '');
      const catalogue = await formatter({ explicitIdAsDefault: true }).parse(readFileSync(filename, 'utf8'), {
        filename,
        locale: 'en',
        sourceLocale: 'en',
      });
      const messages = Object.fromEntries(
        Object.entries(catalogue).map(([key, { translation }]) => [key, translation || key]),
      );
      const { source, errors } = createCompiledCatalog('pseudo', messages, {
        namespace: 'json',
        pseudoLocale: 'pseudo',
      });
      if (errors.length > 0) this.error(errors.map(({ id, error }) => `${id}: ${error.message}`).join('\n'));
      return `export default (${source}).messages;`;
    },
  };
}
