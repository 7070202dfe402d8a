// What a route under `/api/` is, and how it reads a request and refuses one.
import type { IncomingMessage } from 'node:http';

/** Thrown by a route to answer with a status and a code. Anything else that it throws is logged, and is a 500. */
export class HttpRefusal extends Error {
  readonly status: number;
  readonly code: string;
  readonly headers: Record<string, string>;

  constructor(status: number, code: string, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.headers = headers;
  }
}

export interface ApiRequest {
  readonly message: IncomingMessage;
  /** The named groups of the route's `path`. */
  readonly params: Readonly<Record<string, string>>;
  readonly query: URLSearchParams;
  /** The client's address, as the key for its limits. */
  readonly address: string;
}

/** The router has already checked the origin, and adds the CORS headers. */
export interface ApiRoute {
  readonly method: 'GET' | 'POST';
  /** Matches all that follows `/api/`, such as `/^rooms\/(?<code>\w+)$/`. */
  readonly path: RegExp;
  /** What it gives is sent as JSON. */
  handle(request: ApiRequest): Promise<object>;
}

/** Refuses a body as soon as it is known to be too large, without keeping the rest. */
function readBody(message: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new HttpRefusal(413, 'too-large', `The request is larger than ${maxBytes} bytes.`));
    if (Number(message.headers['content-length']) > maxBytes) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    message.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) refuse();
      else chunks.push(chunk);
    });
    message.on('end', () => resolve(Buffer.concat(chunks)));
    message.on('error', () => reject(new HttpRefusal(400, 'bad-request', 'The request broke off.')));
  });
}

export async function readJsonBody(message: IncomingMessage, maxBytes: number): Promise<unknown> {
  const body = await readBody(message, maxBytes);
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new HttpRefusal(400, 'bad-request', 'The request is not JSON.');
  }
}
