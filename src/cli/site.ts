// Answers requests for the built game's files. Each is looked up afresh, since a rebuild may replace them all.
import { readFile, stat } from 'node:fs/promises';
import { type IncomingMessage, type RequestListener, type ServerResponse, STATUS_CODES } from 'node:http';
import { join } from 'node:path';
import { lookup } from 'mime-types';
import Negotiator from 'negotiator';
import send from 'send';
import { withPreviewAt } from './link-preview.ts';

/** The build's compressed copies, the smallest first. */
const COPIES = [
  { encoding: 'br', suffix: '.br' },
  { encoding: 'gzip', suffix: '.gz' },
] as const;

/** Ends this request alone. The error has none of the file's headers, so it is neither cached nor unpacked. */
function fail(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(status, { 'Content-Type': 'text/plain', ...headers }).end(`${STATUS_CODES[status]}\n`);
}

async function sizeOf(file: string): Promise<number | undefined> {
  const found = await stat(file).catch(() => undefined);
  return found?.isFile() ? found.size : undefined;
}

/** The file's path within the site, or undefined if the address is malformed. */
function pathOf({ url = '/' }: IncomingMessage): string | undefined {
  try {
    const { pathname } = new URL(url.startsWith('/') ? `http://site${url}` : url);
    return decodeURIComponent(pathname).replace(/\/$/, '/index.html');
  } catch {
    return undefined;
  }
}

async function copyFor(request: IncomingMessage, file: string): Promise<(typeof COPIES)[number] | undefined> {
  // Whoever asks for a range means bytes of the file itself.
  if (request.headers.range !== undefined) return undefined;
  const negotiator = new Negotiator(request);
  for (const copy of COPIES)
    if (negotiator.encoding([copy.encoding]) && (await sizeOf(file + copy.suffix))) return copy;
  return undefined;
}

async function sendPage(response: ServerResponse, file: string, publicAddress: string): Promise<void> {
  const page = withPreviewAt(await readFile(file, 'utf8'), publicAddress);
  const headers = { 'Content-Type': 'text/html;charset=utf-8', 'Cache-Control': 'no-cache' };
  response.writeHead(200, { ...headers, 'Content-Length': Buffer.byteLength(page) }).end(page);
}

async function answer(
  root: string,
  request: IncomingMessage,
  response: ServerResponse,
  publicAddress?: string,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return fail(response, 405, { Allow: 'GET, HEAD' });
  const path = pathOf(request);
  if (path === undefined) return fail(response, 400);
  const file = join(root, path);
  const size = /[\\/]\./.test(path) ? undefined : await sizeOf(file);
  if (size === undefined) return fail(response, 404);
  if (publicAddress && path === '/index.html') return sendPage(response, file, publicAddress);

  // To ask for more last bytes than there are is to ask for them all (RFC 9110), but `send` would refuse it.
  if (Number(/^bytes=-(\d+)$/.exec(request.headers.range ?? '')?.[1]) > size)
    request.headers.range = 'bytes=0-';
  const copy = await copyFor(request, file);
  const type = lookup(file) || 'application/octet-stream';
  response.setHeader('Content-Type', type === 'text/html' ? `${type};charset=utf-8` : type);
  response.setHeader('Vary', 'Accept-Encoding');
  if (copy) response.setHeader('Content-Encoding', copy.encoding);
  // An asset's name holds its hash, so it never changes; the page that names it does.
  const lasting = path.startsWith('/assets/');
  response.setHeader('Cache-Control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
  send(request, encodeURI(path + (copy?.suffix ?? '')), { root })
    .on('error', ({ status, headers }) => fail(response, status, headers))
    .pipe(response);
}

/** With a `publicAddress`, the page names its link preview's picture by that. */
export function siteHandler(root: string, publicAddress?: string): RequestListener {
  return (request, response) =>
    answer(root, request, response, publicAddress).catch(() => fail(response, 500));
}
