interface PickedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Stops one byte past the limit, which the format's reader then refuses. */
export async function readFile(file: File, mostBytes: number): Promise<PickedFile> {
  return { name: file.name, bytes: new Uint8Array(await file.slice(0, mostBytes + 1).arrayBuffer()) };
}

/** Asks for a JSON file, and gives nothing if the player thinks better of it. */
export async function pickFile(mostBytes: number): Promise<PickedFile | undefined> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.json,application/json',
  });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.[0];
  return file && readFile(file, mostBytes);
}
