// Empties the functions of a WebAssembly module that only unwanted exports can reach. Every other byte of code
// and data stays as it was, and so does every index, so what is left computes exactly what it did.

const SECTION = { exports: 7, start: 8, elements: 9, code: 10 };
const HEADER_BYTES = 8;
/** A body with no locals, which traps. */
const EMPTY_BODY = Uint8Array.of(0x00, 0x00, 0x0b);

class Reader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get done(): boolean {
    return this.#at >= this.#bytes.length;
  }

  take(count: number): Uint8Array {
    this.#at += count;
    return this.#bytes.subarray(this.#at - count, this.#at);
  }

  byte(): number {
    return this.#bytes[this.#at++]!;
  }

  /** An unsigned LEB128. It also steps over a signed one. */
  integer(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  sized(): Uint8Array {
    return this.take(this.integer());
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.integer() }, read);
  }
}

function encodeInteger(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...encodeInteger(value >>> 7)];
}

function withSize(bytes: Uint8Array): Uint8Array {
  return Buffer.concat([Uint8Array.from(encodeInteger(bytes.length)), bytes]);
}

/** How many integers follow an instruction. One that this does not know stops the build. */
function operandCount(opcode: number, code: Reader): number {
  const within = (first: number, last: number): boolean => opcode >= first && opcode <= last;
  if (within(0x45, 0xc4) || [0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b, 0xd1].includes(opcode)) return 0;
  if (within(0x02, 0x04) || within(0x0c, 0x0d) || within(0x20, 0x26) || within(0x3f, 0x42) || opcode === 0xd0)
    return 1;
  // Loads, stores and `call_indirect`.
  if (within(0x28, 0x3e) || opcode === 0x11) return 2;
  // `br_table`.
  if (opcode === 0x0e) return code.integer() + 1;
  // Saturating conversions, then bulk memory and tables.
  const count =
    opcode === 0xfc ? [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1][code.integer()] : undefined;
  if (count === undefined) throw new Error(`The instruction 0x${opcode.toString(16)} is not known.`);
  return count;
}

/** The functions that a body calls, or takes a reference to. */
function calleesOf(body: Uint8Array): number[] {
  const code = new Reader(body);
  const callees: number[] = [];
  code.list(() => [code.integer(), code.byte()]);
  while (!code.done) {
    const opcode = code.byte();
    if (opcode === 0x10 || opcode === 0xd2) callees.push(code.integer());
    else if (opcode === 0x43 || opcode === 0x44) code.take(opcode === 0x43 ? 4 : 8);
    else for (let left = operandCount(opcode, code); left > 0; left--) code.integer();
  }
  return callees;
}

/** Any function in a table may be called through a pointer. */
function tabledFunctions(elements: Reader): number[] {
  const segments = elements.list(() => {
    if (elements.integer() !== 0 || elements.byte() !== 0x41)
      throw new Error('A table is filled in an unknown way.');
    // The offset, and the end of its expression.
    elements.integer();
    elements.byte();
    return elements.list(() => elements.integer());
  });
  return segments.flat();
}

/** The exports that `isUnused` names remain, but trap when they are called. */
export function trimWasm(
  wasm: Uint8Array<ArrayBuffer>,
  isUnused: (name: string) => boolean,
): Uint8Array<ArrayBuffer> {
  const file = new Reader(wasm.subarray(HEADER_BYTES));
  const sections: { id: number; bytes: Uint8Array }[] = [];
  while (!file.done) sections.push({ id: file.byte(), bytes: file.sized() });
  const section = (id: number): Reader =>
    new Reader(sections.find((each) => each.id === id)?.bytes ?? Uint8Array.of(0));

  const [code, exports] = [section(SECTION.code), section(SECTION.exports)];
  const bodies = code.list(() => code.sized());
  // Imported functions are numbered first.
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).filter(
    ({ kind }) => kind === 'function',
  ).length;
  const wanted = exports
    .list(() => ({
      name: Buffer.from(exports.sized()).toString(),
      kind: exports.byte(),
      index: exports.integer(),
    }))
    .filter(({ name, kind }) => kind === 0 && !isUnused(name))
    .map(({ index }) => index);
  const reached = new Set([
    ...wanted,
    section(SECTION.start).integer(),
    ...tabledFunctions(section(SECTION.elements)),
  ]);
  for (const index of reached)
    if (index >= imported) for (const callee of calleesOf(bodies[index - imported]!)) reached.add(callee);

  const kept = bodies.map((body, index) => withSize(reached.has(imported + index) ? body : EMPTY_BODY));
  const trimmed = Buffer.concat([Uint8Array.from(encodeInteger(kept.length)), ...kept]);
  return Buffer.concat([
    wasm.subarray(0, HEADER_BYTES),
    ...sections.flatMap(({ id, bytes }) => [
      Uint8Array.of(id),
      withSize(id === SECTION.code ? trimmed : bytes),
    ]),
  ]);
}
