import type { Annotation } from "@n4lint/parser";
import { findAnnotation, listAnnotations, type AnnotationDefinition, type Profile } from "@n4lint/spec";
import type { Advice } from "../../context.js";
import { nearestName, typosBetween } from "../../wording.js";

const namesByProfile: Partial<Record<Profile, Map<string, AnnotationDefinition>>> = {};

/** The row that an undefined name probably stands for, and the name of that row which it comes closest to. */
export function guessAnnotation(
  written: string,
  profile: Profile,
): { row: AnnotationDefinition; via: string } | undefined {
  const names = (namesByProfile[profile] ??= new Map(
    listAnnotations(profile).flatMap((row) => [row.name, ...(row.knownAs ?? [])].map((name) => [name, row])),
  ));
  const via = nearestName(written, names.keys());
  return via === undefined ? undefined : { row: names.get(via)!, via };
}

/** No fix removes an unknown annotation: it meant something to its author, as `@Skip` does. */
export function adviseOnName({ name: { name, start, end } }: Annotation, profile: Profile): Advice {
  const otherProfile = profile === "spec" ? "compiler" : "spec";
  if (findAnnotation(name, otherProfile)) {
    return { help: `Only the ${otherProfile} profile defines @${name}; choose it with --profile ${otherProfile}.` };
  }
  const guess = guessAnnotation(name, profile);
  if (!guess) {
    const help = /^SuppressWarnings?$/i.test(name)
      ? "Warning suppression is not part of N4JS. @IDEBUG only turns errors into warnings."
      : "Annotations cannot be declared by users. `n4lint annotations` lists those that exist.";
    return { help };
  }
  const { row, via } = guess;
  const typos = typosBetween(name, via);
  const cause = via !== row.name ? `N4JS has another name for @${via}. ` : typos === 0 ? "Letter case matters. " : "";
  // Two typos can make the opposite word, as from @External to @Internal, and one can in a short name.
  const isSure = typos === 0 || (typos === 1 && via.length > 3);
  const fix = { title: `Rename to @${row.name}`, safe: false, edits: [{ start, end, text: row.name }] };
  return { help: `${cause}Did you mean @${row.name}?`, fix: isSure ? fix : undefined };
}
