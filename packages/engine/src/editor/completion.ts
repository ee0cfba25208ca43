import { isMember, ownAnnotation, subjectOf, summarize, treeOf, type Member, type Module } from "@n4lint/model";
import { applicableAnnotations } from "@n4lint/rules";
import { findAnnotation, type AnnotationDefinition } from "@n4lint/spec";
import { typeNameAt } from "./navigation.js";
import { overridableBy, type MemberOffer } from "./overridable.js";
import { typesToImport, typesInScope, type TypeOffer } from "./types-in-scope.js";

export interface Completion {
  /** The part of the name that has been typed. */
  readonly start: number;
  readonly end: number;
  readonly annotations: AnnotationDefinition[];
  /** In place of annotations, where an argument is a type. */
  readonly types?: TypeOffer[];
  /** In place of annotations, after an `@Override`. */
  readonly members?: MemberOffer[];
}

const PLACEHOLDER = "Placeholder";
/** One code unit of a name. */
const NAME_PART = /[\p{ID_Continue}$\p{Surrogate}]/u;

/** What the author may be about to write when no element follows the annotation yet. */
const UNWRITTEN_ELEMENTS = [
  " m() {}\n",
  " f;\n",
  " get g() {}\n",
  " set s(v) {}\n",
  " class C {}\n",
  " interface I {}\n",
  " enum E { A }\n",
  " function f() {}\n",
  " export external class C {}\n",
  " p",
  " p) {}\n",
  " function () {}",
];

/** What may stand at `offset`, if it is in the name after an `@` or `@@`, where an annotation takes a type, or after an `@Override`. */
export function complete(module: Module, offset: number): Completion | undefined {
  const { text, kind, profile, place } = module;
  let [start, end] = [offset, offset];
  while (NAME_PART.test(text[start - 1] ?? "")) start--;
  while (NAME_PART.test(text[end] ?? "")) end++;

  const tryWith = (insertion: string): Module =>
    summarize(text.slice(0, start) + insertion + text.slice(end), { kind, profile, place });
  if (text[start - 1] !== "@") {
    const types = typesAt(start, tryWith, module);
    const members = types ? undefined : membersAt(start, tryWith, module);
    return (types ?? members) && { start, end, annotations: [], ...(types ? { types } : { members }) };
  }
  const permitted = (draft: Module): AnnotationDefinition[] | undefined => {
    const element = draft.elements.find(({ annotations }) => annotations.some(({ name }) => name.start === start));
    if (!element) return undefined;
    // A script annotation below the first statement is misplaced, whatever its name.
    return element.kind === "Script" && start > treeOf(draft).bodyStart ? [] : applicableAnnotations(element);
  };

  const asWritten = tryWith(PLACEHOLDER);
  // What the text lacks anyway, such as a closing brace, is not held against a draft.
  const without = summarize(text.slice(0, start).replace(/@+$/, "") + text.slice(end), { kind, profile, place });
  const errorsAllowed = Math.max(asWritten.syntaxErrors.length - 1, without.syntaxErrors.length);
  const addsNoError = (draft: Module): boolean => draft.syntaxErrors.length <= errorsAllowed;
  const isRefused = asWritten.syntaxErrors.some((error) => error.start < start && start < error.end);
  const direct = isRefused ? undefined : permitted(asWritten);
  if (direct || asWritten.syntaxErrors.length === 0) return direct && { start, end, annotations: direct };

  const isFollowedByWord = /^[ \t]+\w/.test(text.slice(end, end + 100));
  const annotations = (isFollowedByWord ? [] : UNWRITTEN_ELEMENTS)
    .map((element) => tryWith(PLACEHOLDER + element))
    .filter(addsNoError)
    .flatMap((draft) => permitted(draft) ?? []);
  const isOperator = ["Promisify ", "Promisify f()"].map(tryWith).some(
    (draft) =>
      addsNoError(draft) &&
      treeOf(draft)
        .promisified()
        .some((use) => use.start === start - 1),
  );
  if (isOperator) annotations.push(findAnnotation("Promisify", profile)!);
  return { start, end, annotations: [...new Set(annotations)] };
}

function membersAt(start: number, tryWith: (insertion: string) => Module, module: Module): MemberOffer[] | undefined {
  const memberIn = ({ elements }: Module): Member | undefined =>
    elements.filter(isMember).find(({ nameSpan }) => nameSpan.start === start);
  const draft = memberIn(tryWith(`${PLACEHOLDER}() {}\n`));
  if (draft?.kind !== "Method" || !ownAnnotation(draft, "Override")) return undefined;
  // In `@Override pri(): int { … }`, an offer would take the place of the name alone, and cut off the rest.
  const asWritten = memberIn(tryWith(PLACEHOLDER));
  const isWritten = asWritten && (asWritten.kind !== "Field" || asWritten.declaredType || asWritten.initializer);
  return isWritten ? undefined : overridableBy(draft, module);
}

/** The author may not have closed the parenthesis yet, nor written the element. */
const UNWRITTEN_ENDS = ["", ")", ") class C {}\n", ") m() {}\n"];

function typesAt(start: number, tryWith: (insertion: string) => Module, module: Module): TypeOffer[] | undefined {
  for (const rest of UNWRITTEN_ENDS) {
    const { elements, profile, syntaxErrors } = tryWith(PLACEHOLDER + rest);
    for (const element of elements) {
      const annotation = element.annotations.find((one) => one.name.end < start && start < one.end);
      if (!annotation) continue;
      const index = annotation.arguments.findIndex(({ end }) => start < end);
      const path = typeNameAt(annotation, start)?.map(({ name }) => name);
      const row = findAnnotation(annotation.name.name, profile);
      if (!path || row?.arguments[index]?.type !== "type") return undefined;
      // The table's constraints speak of the first argument, as a whole.
      const isWhole = index === 0 && annotation.arguments[0]!.start === typeNameAt(annotation, start)![0]!.start;
      const conditions = isWhole ? (row.constraints ?? []).flatMap(({ argument }) => argument ?? []) : [];
      const near = typesInScope(subjectOf(element), path.slice(0, -1), conditions);
      return path.length > 1 ? near : [...near, ...typesToImport(module, conditions)];
    }
    if (syntaxErrors.length === 0) break;
  }
  return undefined;
}
