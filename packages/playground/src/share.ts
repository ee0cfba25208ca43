import { PROFILES, type Profile } from "@n4lint/spec";
import lz from "lz-string";

export interface Shared {
  readonly text: string;
  readonly profile: Profile;
  /** The compiler's output. */
  readonly log?: string | undefined;
  /** What the user has said that this output is about. Without a `file`, it is the only one that the output names. */
  readonly binding?: { readonly text: string; readonly file?: string | undefined } | undefined;
}

/** A browser sends no fragment to a server. */
export function toFragment({ text, profile, log, binding }: Shared): string {
  const packed = {
    profile,
    ...(log && !binding && { aside: "" }),
    ...(log && binding?.file !== undefined && { file: binding.file }),
    ...(log && binding && binding.text !== text && { compiled: lz.compressToEncodedURIComponent(binding.text) }),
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
  if (!log) return { text, profile, ...(values.has("log") && { lostLog: true }) };
  const boundText = values.has("compiled") ? compiled : text;
  // An older link has `rewind` where the text was edited after the output was given.
  if (boundText === undefined || values.has("aside") || values.has("rewind")) return { text, profile, log };
  return { text, profile, log, binding: { text: boundText, ...(values.has("file") && { file: values.get("file")! }) } };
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
