import { PROFILES, type Profile } from "@n4lint/spec";
import lz from "lz-string";

export interface Shared {
  readonly text: string;
  readonly profile: Profile;
  readonly log?: string | undefined;
}

/** A browser sends no fragment to a server. */
export function toFragment({ text, profile, log }: Shared): string {
  const packed = {
    profile,
    ...(log && { log: lz.compressToEncodedURIComponent(log) }),
    source: lz.compressToEncodedURIComponent(text),
  };
  return `#${new URLSearchParams(packed).toString()}`;
}

export function fromFragment(fragment: string): Shared | undefined {
  const values = new URLSearchParams(fragment.slice(1));
  const [text, log] = [values.get("source"), values.get("log")].map(unpack);
  const profile = PROFILES.find((one) => one === values.get("profile")) ?? "compiler";
  return text === undefined ? undefined : { text, profile, ...(log && { log }) };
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
