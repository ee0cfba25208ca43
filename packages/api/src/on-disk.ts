import * as engine from "@n4lint/engine";
import type {
  AddOptions,
  AddResult,
  CheckOptions,
  CheckResult,
  FindResult,
  FixOptions,
  FixResult,
  FindOptions,
  HostOptions,
  IncrementalOptions,
  IdebugList,
  Paths,
  ResolvedProject,
  ProjectOptions,
  PruneResult,
  SessionOptions,
  TextOptions,
  WriteOptions,
} from "@n4lint/engine";
import { isObject } from "@n4lint/workspace";
import { diskHost } from "./disk-host.js";

/** The options, with the disk as their host unless they name another. The engine refuses what is no object. */
function onDisk<Options extends HostOptions>(options: Options): Options {
  return isObject(options) && options.host === undefined ? { ...options, host: diskHost } : options;
}

/** Checks files and folders. Rejects with a `UsageError` when the job cannot be done at all. */
export async function checkFiles(paths: Paths, options: CheckOptions = {}): Promise<CheckResult> {
  return engine.checkFiles(paths, onDisk(options));
}

/** Checks one text. Without a `fileName` it is an `.n4js` file outside any project, and the disk is not read. */
export function checkText(text: string, options: TextOptions = {}): CheckResult {
  return engine.checkText(text, onDisk(options));
}

/** Applies fixes and rewrites the files, each in its own encoding. */
export async function fixFiles(
  paths: Paths,
  options: CheckOptions & FixOptions & WriteOptions = {},
): Promise<FixResult> {
  return engine.fixFiles(paths, onDisk(options));
}

/** Returns the fixed text and the diagnostics that remain. */
export function fixText(text: string, options: TextOptions & FixOptions = {}): CheckResult & { readonly text: string } {
  return engine.fixText(text, onDisk(options));
}

/** Opens files and folders for queries and edits. Rejects with a `UsageError` when there is nothing to open. */
export async function openProject(paths: Paths, options: ProjectOptions = {}): Promise<ResolvedProject> {
  return engine.openProject(paths, onDisk(options));
}

/** Finds every element that has one of the annotations, its own or inherited. */
export async function findAnnotated(
  annotations: string | readonly string[],
  paths: Paths,
  options: FindOptions = {},
): Promise<FindResult> {
  return engine.findAnnotated(annotations, paths, onDisk(options));
}

/** Lists every @IDEBUG by bug, with its state. */
export async function listIdebugs(paths: Paths, options: CheckOptions = {}): Promise<IdebugList> {
  return engine.listIdebugs(paths, onDisk(options));
}

/** Removes the @IDEBUGs that are proven stale. */
export async function pruneIdebugs(paths: Paths, options: CheckOptions & WriteOptions = {}): Promise<PruneResult> {
  return engine.pruneIdebugs(paths, onDisk(options));
}

/** Puts an @IDEBUG on the narrowest element around each current error. */
export async function addIdebugs(paths: Paths, options: CheckOptions & WriteOptions & AddOptions): Promise<AddResult> {
  return engine.addIdebugs(paths, onDisk(options));
}

/** For editors: keeps what it has read, so that after an edit it checks only the files that the edit can affect. */
export class Session extends engine.Session {
  constructor(options: SessionOptions = {}) {
    super(onDisk(options));
  }
}

/** For watchers: checks the same paths again, and each time only the files that a change can affect. */
export class IncrementalCheck extends engine.IncrementalCheck {
  constructor(paths: Paths, options: IncrementalOptions = {}) {
    super(paths, onDisk(options));
  }
}
