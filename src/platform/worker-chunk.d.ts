/** The address of a module worker: see scripts/vite/worker-chunk.ts. */
declare module '*?worker-chunk' {
  const address: string;
  export default address;
}
