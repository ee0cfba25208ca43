import { PROFILES, type Profile } from "@n4lint/engine";
import lz from "lz-string";

export interface Shared {
  readonly text: string;
  readonly profile: Profile;
}

/** A browser sends no fragment to a server. */
export function toFragment({ text, profile }: Shared): string {
  return `#${new URLSearchParams({ profile, source: lz.compressToEncodedURIComponent(text) }).toString()}`;
}

export function fromFragment(fragment: string): Shared | undefined {
  const values = new URLSearchParams(fragment.slice(1));
  const source = values.get("source");
  const profile = PROFILES.find((one) => one === values.get("profile")) ?? "compiler";
  try {
    const text = source && lz.decompressFromEncodedURIComponent(source);
    // A link that was cut short gives nothing, or a part.
    return typeof text === "string" && lz.compressToEncodedURIComponent(text) === source
      ? { text, profile }
      : undefined;
  } catch {
    return undefined;
  }
}
