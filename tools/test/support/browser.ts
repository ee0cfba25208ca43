import { existsSync } from "node:fs";
import { spawn, type ChildProcess } from "node:child_process";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

/** The Chromium on the PATH, or the one that `CHROMIUM` names. */
export function launchBrowser(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  const executablePath = process.env.CHROMIUM ?? onPath;
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return chromium.launch({
    executablePath,
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}

/** Starts a Node program and waits until it prints its address. */
export function serve(args: string[], env = process.env): Promise<{ server: ChildProcess; address: string }> {
  const server = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    server.on("exit", (code) => reject(new Error(`The server ended with ${code}.`)));
    server.stdout.on("data", (chunk) => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(chunk)) ?? [];
      if (address) resolve({ server, address });
    });
  });
}
