/** Something about a file or folder that keeps n4lint from doing its job. */
export class FileProblem extends Error {
  override readonly name = "FileProblem";
  readonly path: string;
  /** The cause, without the path. */
  readonly reason: string;

  constructor(path: string, reason: string) {
    super(`${path}: ${reason}`);
    this.path = path;
    this.reason = reason;
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "this is a folder, not a file",
  ELOOP: "its symbolic links form a loop",
  EROFS: "the file system is read-only",
  ENOSPC: "no space is left on the device",
  ENAMETOOLONG: "the name is too long",
};

/** Turns an error of `node:fs` into plain words. */
export function asProblem(path: string, error: unknown): FileProblem {
  if (error instanceof FileProblem) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  return new FileProblem(path, CAUSES[code ?? ""] ?? message);
}
