import { Worker } from 'node:worker_threads';

/** `entry` names the worker's source, as in `new URL('./worker.ts', import.meta.url)`. */
export function startWorker(entry: URL): Worker {
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL(entry.href.replace(/\.ts$/, '.js')));
  // Run from source: a thread does not inherit the TypeScript loader, so it registers its own.
  const [loader, file] = [import.meta.resolve('tsx/esm/api'), entry.href].map((url) => JSON.stringify(url));
  const source = `import(${loader}).then(({ register }) => { register(); return import(${file}); })`;
  return new Worker(source, { eval: true, execArgv: [] });
}
