// Takes an SVG drawing into the hole, from a file or from pasted text.
import type { MessageDescriptor } from '@lingui/core';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { contentOf } from '#sharing/receive.ts';
import { fileText, MEGABYTE } from '#sim/files/json.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { addDrawing } from '#sim/golf/edit/shapes/drawing.ts';
import type { Incoming } from '#ui/drop-and-paste.ts';
import type { Editor } from './editor.ts';
import { describeRefusal } from './messages.ts';
import type { SvgFault } from './svg.ts';

const MAX_BYTES = LIMITS.megabytes * MEGABYTE;

const FAULTS: Readonly<Record<SvgFault, MessageDescriptor>> = {
  'not-svg': /*i18n*/ {
    id: 'This is not an SVG file, or it is damaged. Save the drawing as plain, uncompressed SVG.',
  },
  'no-lines': /*i18n*/ { id: 'The drawing has no outline. Turn its text and pictures into paths first.' },
  'too-detailed': /*i18n*/ { id: 'The drawing has too much detail. Keep only the outlines of the hole.' },
};

export function looksLikeSvg(incoming: Incoming): boolean {
  return typeof incoming === 'string'
    ? /^\s*<(\?xml|svg|!--)/.test(incoming)
    : /\.svgz?$/i.test(incoming.name);
}

/** Adds its outlines to the hole and selects them, or else says what is wrong with it. */
export async function importDrawing(editor: Editor, incoming: Incoming): Promise<LazyText | undefined> {
  const { doc, tools, camera } = editor;
  const [content, { readSvg }] = await Promise.all([contentOf(incoming, MAX_BYTES), import('./svg.ts')]);
  if (content === undefined)
    return () => i18n._('The file cannot be read. It may be a folder, or have moved.');
  const lines = content.length > MAX_BYTES ? 'too-detailed' : readSvg(fileText(content).trimStart());
  if (typeof lines === 'string') return () => i18n._(FAULTS[lines]);
  const result = addDrawing(doc.hole, lines);
  if ('refused' in result)
    return () =>
      result.refused.code === 'no-loop' ? i18n._(FAULTS['no-lines']) : describeRefusal(result.refused);
  tools.setBrush({ type: 'select' });
  tools.apply(result);
  camera.fit(doc.hole);
  editor.showDialog(undefined);
  return undefined;
}
