interface PickedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Reads at most one byte past the limit, which is enough for the format's reader to refuse the file. */
export async function readFile(file: File, maxBytes: number): Promise<PickedFile> {
  return { name: file.name, bytes: new Uint8Array(await file.slice(0, maxBytes + 1).arrayBuffer()) };
}

/** Asks for a file of the types that `accept` lists, and returns nothing if the player cancels. */
export async function chooseFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  return input.files?.[0];
}

/** Asks for a JSON file, and reads it. */
export async function pickFile(maxBytes: number): Promise<PickedFile | undefined> {
  const file = await chooseFile('.json,application/json');
  return file && readFile(file, maxBytes);
}
