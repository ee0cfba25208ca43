import { diskHost, UsageError, type CheckOptions, type Level, type LogInput, type Profile } from "@n4lint/api";
import { putOffSignalsForGood } from "@n4lint/workspace";
import { followCompiler, followProgress } from "./progress.js";
import { readStdin } from "./terminal.js";

/** The flags that every command which reads sources shares. */
export interface SourceFlags {
  profile?: Profile;
  compile?: boolean;
  diagnostics?: string[];
  unverifiedIdebug?: Level;
  select?: string[];
  ignore?: string[];
  stdinFilename?: string;
  forceExclude?: boolean;
}

export interface Job {
  readonly paths: string[];
  readonly options: CheckOptions;
  /** The source that came from stdin, if one did. */
  readonly stdin: Uint8Array | undefined;
}

const HOST: typeof diskHost = {
  ...diskHost,
  write(path, original, text) {
    putOffSignalsForGood();
    return diskHost.write(path, original, text);
  },
};

/** Turns paths and flags into the arguments of an API call, reading stdin where `-` asks for it. */
export async function prepareJob(paths: string[], flags: SourceFlags, acceptsStdin = false): Promise<Job> {
  const { profile, unverifiedIdebug, select, ignore, diagnostics = [], stdinFilename, forceExclude } = flags;
  const readsSource = paths.includes("-") || (stdinFilename !== undefined && paths.length === 0);
  if (readsSource && !acceptsStdin) throw new UsageError("this command reads sources from files, not from stdin");
  if (stdinFilename !== undefined && !readsSource) throw new UsageError("--stdin-filename needs - among the paths");
  if (Number(readsSource) + diagnostics.filter((file) => file === "-").length > 1) {
    throw new UsageError("stdin can be read only once, for either a source or a log");
  }
  const logs: LogInput[] = [];
  for (const file of diagnostics) logs.push(file === "-" ? { name: "the log on stdin", ...(await readStdin()) } : file);

  const name = stdinFilename ?? "<text>";
  const stdin = readsSource ? (await readStdin()).content : undefined;
  const texts = stdin && { [name]: stdin };
  return {
    paths: stdin ? [name, ...paths.filter((path) => path !== "-")] : paths,
    options: {
      profile,
      unverifiedIdebug,
      select,
      ignore,
      diagnostics: logs,
      compile: flags.compile,
      onCompileProgress: followCompiler(),
      texts,
      forceExclude,
      host: HOST,
      onProgress: followProgress(),
    },
    stdin,
  };
}
