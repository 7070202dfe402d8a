import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

/** A page without its fenced examples. */
function proseOf(file) {
  return readFileSync(file, 'utf8').replace(/```.*?```/gs, '');
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  return [...proseOf(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(file, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(file), path) : file;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

describe.each(PAGES)('%s', (page) => {
  const file = join(ROOT, page);
  const prose = proseOf(file);

  test('every relative link and image leads to a file, and to its heading', () => {
    const links = [...prose.matchAll(/(?:\]\(|<img src=")([^)"\s]+)/g)].map(([, link]) => link);
    expect(links.filter((link) => !/^[a-z]+:/.test(link) && !resolves(file, link))).toEqual([]);
  });

  test('every source path in backticks exists', () => {
    const words = [...prose.matchAll(/`([^`]+)`/g)].flatMap(([, code]) => code.split(/\s+/));
    const paths = words.filter((word) => /^(src|tests|shaders|scripts)\//.test(word));
    const hasPlaceholder = (path) => /[<*{…]|\b[A-Z]{2,}\b/.test(path);
    expect(paths.filter((path) => !hasPlaceholder(path) && !existsSync(join(ROOT, path)))).toEqual([]);
  });
});
