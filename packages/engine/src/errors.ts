/** The job could not be done at all, because of an option, a log or the lack of files. The message says why. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** A file or folder that could not be read, understood or written. The others are not affected. */
export interface Problem {
  /** Relative to the working directory, with `/`. */
  readonly file: string;
  readonly message: string;
}
