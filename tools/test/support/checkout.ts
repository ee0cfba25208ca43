import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { folder } from "./sandbox.js";

/** The files of the checkout that git does not ignore. */
export function filesOfCheckout(): string[] {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  return execFileSync("git", args, { encoding: "utf8" }).split("\0").filter(existsSync);
}

export function copyOfCheckout(): string {
  const copy = folder();
  for (const file of filesOfCheckout()) cpSync(file, join(copy, file));
  return copy;
}

/** A copy to run nx in. Even from its cache nx replaces each `dist`, which other tests may be reading. */
export function installedCopyOfCheckout(): string {
  const copy = copyOfCheckout();
  mkdirSync(join(copy, "node_modules"));
  for (const name of readdirSync("node_modules")) {
    const [from, to] = [resolve("node_modules", name), join(copy, "node_modules", name)];
    // Our packages are relative links, and so lead into the copy.
    if (name.includes("n4lint")) cpSync(from, to, { recursive: true, verbatimSymlinks: true });
    else if (name !== ".cache") symlinkSync(from, to);
  }
  return copy;
}
