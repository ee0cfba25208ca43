import { UsageError, type HostOptions } from "@n4lint/engine";
import { diskHost } from "./disk-host.js";

/** One path, or several. */
export type Paths = string | readonly string[];

const LISTS = ["select", "ignore", "diagnostics"];

function refuse(name: string, wanted: string, given: unknown): never {
  const found = given === null ? "null" : Array.isArray(given) ? "a list" : typeof given;
  throw new UsageError(`${name} must be ${wanted}, not ${found}`);
}

export function checkedString(name: string, value: string): string {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

/** Bytes pass too, and are decoded as a file's would be. */
export function checkedText(text: string): string {
  return (text as unknown) instanceof Uint8Array ? text : checkedString("text", text);
}

export function checkedPaths(paths: Paths): readonly string[] {
  if (typeof paths === "string") return [paths];
  return Array.isArray(paths)
    ? paths.map((path: string) => checkedString("each path", path))
    : refuse("paths", "a string or a list", paths);
}

/** The options, with the disk as their host unless they name another. */
export function onDisk<Options extends HostOptions>(options: Options): Options {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    refuse("options", "an object", options);
  for (const [key, value] of Object.entries(options) as [string, unknown][]) {
    if (value === undefined || value === null) continue;
    if (LISTS.includes(key) && !Array.isArray(value)) refuse(`options.${key}`, "a list", value);
    if (key === "cwd" || key === "fileName" || key === "cacheLocation")
      checkedString(`options.${key}`, value as string);
  }
  return { ...options, host: options.host ?? diskHost };
}
