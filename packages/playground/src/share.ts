import { PROFILES, type Profile } from "@n4lint/spec";
import lz from "lz-string";

export interface Shared {
  readonly text: string;
  readonly profile: Profile;
  /** The compiler's output. */
  readonly log?: string | undefined;
  /** The text that the output was given for. By default, that is `text`. */
  readonly compiled?: string | undefined;
}

/** A browser sends no fragment to a server. */
export function toFragment({ text, profile, log, compiled = text }: Shared): string {
  const packed = {
    profile,
    ...(log && compiled !== text && { compiled: lz.compressToEncodedURIComponent(compiled) }),
    ...(log && { log: lz.compressToEncodedURIComponent(log) }),
    source: lz.compressToEncodedURIComponent(text),
  };
  return `#${new URLSearchParams(packed).toString()}`;
}

/** Absent if the text is damaged. With `lostLog`, only the compiler's output is. */
export function fromFragment(fragment: string): (Shared & { readonly lostLog?: true }) | undefined {
  const values = new URLSearchParams(fragment.slice(1));
  const [text, log, compiled] = ["source", "log", "compiled"].map((key) => unpack(values.get(key)));
  const profile = PROFILES.find((one) => one === values.get("profile")) ?? "compiler";
  if (text === undefined) return undefined;
  // An older link has `rewind` where the text was edited after the output was given.
  const isLost = (values.has("log") && log === undefined) || (values.has("compiled") && compiled === undefined);
  if (isLost || values.has("rewind")) return { text, profile, lostLog: true };
  return { text, profile, ...(log && { log }), ...(compiled !== undefined && { compiled }) };
}

function unpack(packed: string | null): string | undefined {
  try {
    const text = packed && lz.decompressFromEncodedURIComponent(packed);
    // A link that was cut short gives nothing, or a part.
    return typeof text === "string" && lz.compressToEncodedURIComponent(text) === packed ? text : undefined;
  } catch {
    return undefined;
  }
}
