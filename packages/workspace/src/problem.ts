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

/** The file exists, but is too large to be checked. */
export class SizeProblem extends FileProblem {}

/** A part of n4lint itself could not be loaded. It is never the problem of the file that was being read. */
export class InstallationError extends Error {
  override readonly name = "InstallationError";
}

export function checkSize(path: string, size: number, maxBytes: number): void {
  if (size > maxBytes) throw new SizeProblem(path, `it is larger than ${maxBytes / 2 ** 20} MiB`);
}

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EEXIST: "another run of n4lint is writing it, or has left a copy of it",
  EISDIR: "this is a folder, not a file",
  ELOOP: "its symbolic links form a loop",
  EROFS: "the file system is read-only",
  ENOSPC: "no space is left on the device",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would exceed the limit on the size of files",
  EIO: "the device reported an input/output error",
  ENAMETOOLONG: "the name is too long",
};

/** Turns an error of `node:fs` into plain words. */
export function asProblem(path: string, error: unknown): FileProblem {
  if (error instanceof InstallationError) throw error;
  if (error instanceof FileProblem) return error;
  const { code, message } = error as { code?: string; message: string };
  return new FileProblem(path, CAUSES[code ?? ""] ?? message);
}
