import { FileError } from './problems.ts';

type Attempt<Value> =
  | { readonly value: Value; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: FileError };

/** What `work` returns, or the FileError that it throws. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof FileError) return { error };
    throw error;
  }
}
