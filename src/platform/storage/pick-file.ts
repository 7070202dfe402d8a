interface PickedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Reads at most one byte past the limit, which is enough for the format's reader to refuse the file. */
export async function readFile(file: File, maxBytes: number): Promise<PickedFile> {
  return { name: file.name, bytes: new Uint8Array(await file.slice(0, maxBytes + 1).arrayBuffer()) };
}

/** Asks for a JSON file, and returns nothing if the player cancels. */
export async function pickFile(maxBytes: number): Promise<PickedFile | undefined> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.json,application/json',
  });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.[0];
  return file && readFile(file, maxBytes);
}
