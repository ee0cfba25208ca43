import { ChangeSet } from "@codemirror/state";
import { PROFILES, type Profile } from "@n4lint/spec";
import lz from "lz-string";

export interface Shared {
  readonly text: string;
  readonly profile: Profile;
  /** The compiler's output. */
  readonly log?: string | undefined;
  /** The changes that lead from `text` back to the text that was compiled, as the JSON of a `ChangeSet`. */
  readonly rewind?: string | undefined;
}

/** A browser sends no fragment to a server. */
export function toFragment({ text, profile, log, rewind }: Shared): string {
  const packed = {
    profile,
    ...(log && rewind && { rewind: lz.compressToEncodedURIComponent(rewind) }),
    ...(log && { log: lz.compressToEncodedURIComponent(log) }),
    source: lz.compressToEncodedURIComponent(text),
  };
  return `#${new URLSearchParams(packed).toString()}`;
}

/** Absent if the text is damaged. With `lostLog`, only the compiler's output is. */
export function fromFragment(fragment: string): (Shared & { readonly lostLog?: true }) | undefined {
  const values = new URLSearchParams(fragment.slice(1));
  const [text, log, rewind] = ["source", "log", "rewind"].map((key) => unpack(values.get(key)));
  const profile = PROFILES.find((one) => one === values.get("profile")) ?? "compiler";
  if (text === undefined) return undefined;
  if ((values.has("log") && log === undefined) || (values.has("rewind") && lengthOf(rewind) !== text.length))
    return { text, profile, lostLog: true };
  return { text, profile, ...(log && { log }), ...(rewind && { rewind }) };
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

/** That of the text to which the changes apply. */
function lengthOf(changes = ""): number | undefined {
  try {
    return ChangeSet.fromJSON(JSON.parse(changes)).length;
  } catch {
    return undefined;
  }
}
