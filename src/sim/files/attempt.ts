import { FileError } from './problems.ts';

type Attempt<Value> =
  | { readonly value: Value; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: string };

/** What `work` gives, or the words of the FileError that it throws. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof FileError) return { problem: error.message };
    throw error;
  }
}
