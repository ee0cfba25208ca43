import type { Edit } from "@n4lint/diagnostics";
import {
  Hierarchy,
  isAbstract,
  isBuiltIn,
  isConst,
  isConstructor,
  isFinal,
  isStatic,
  isVisibleToSubtype,
  memberName,
  membersIn,
  memberVisibility,
  ownInstance,
  spellAsCode,
  typeOfMember,
  type Element,
  type Member,
  type Module,
  type StaticType,
} from "@n4lint/model";
import { parse } from "@n4lint/parser";
import { describeElement } from "@n4lint/rules";
import { importEdit, importOf, localNameOf } from "./imports.js";

export interface MemberOffer {
  readonly name: string;
  /** What it would override, such as `method Item.price`. */
  readonly description: string;
  /** Its declaration without a body, such as `public price(count: int): number`. A type that the file cannot name is `any+`. */
  readonly signature: string;
  readonly hasBody: boolean;
  /** The same with the types that the file can name once the edit has imported them. */
  readonly withImports?: { readonly signature: string; readonly edit: Edit };
}

/**
 * The inherited members that `draft` could be, and that its type does not redefine yet. The nearest come first.
 * `written` is the module without the draft.
 */
export function overridableBy(draft: Member, written: Module): MemberOffer[] {
  const { parent, module } = draft;
  const hierarchy = new Hierarchy(module.place.project);
  const { inherited, implemented } = hierarchy.lineageOf(parent);
  const keyOf = (one: Member): string => `${one.kind === "Setter"} ${memberName(one)}`;
  const taken = new Set(parent.members.filter((one) => isStatic(one) === isStatic(draft)).map(keyOf));
  const originals: Member[] = [];
  // No class inherits the static members of an interface.
  for (const table of isStatic(draft) ? [inherited] : [...implemented.toReversed(), inherited])
    table?.forEach((slots) => originals.push(...membersIn(slots)));
  const offers = originals
    .toReversed()
    .sort((a, b) => Number(isBuiltIn(a)) - Number(isBuiltIn(b)))
    .flatMap((one) => {
      const name = memberName(one)!;
      const isOpen = !isFinal(one) && !isConst(one) && !isConstructor(one) && isVisibleToSubtype(one, parent);
      if (
        !isOpen ||
        !canContinue(draft, one) ||
        isStatic(one) !== isStatic(draft) ||
        !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ||
        taken.has(keyOf(one))
      )
        return [];
      taken.add(keyOf(one));
      const type = typeOfMember(one, { kind: "this", base: ownInstance(parent) }, { hierarchy });
      const visibility = memberVisibility(one).replace(/^@Internal |^project$/, "");
      const spellWith = (nameOf: (declaration: Element) => string | undefined): string =>
        [draft.modifiers.length === 0 && visibility, declarationOf(one, name, type, draft, nameOf)]
          .filter(Boolean)
          .join(" ");
      const imports = new Set<string>();
      const importedNames = new Map<string, Element>();
      const fuller = spellWith((declaration) => {
        const local = localNameOf(declaration, draft);
        const statement = local ? undefined : importOf(declaration, draft)?.statement;
        // Two modules may each export an `Item`.
        if (!statement || (importedNames.get(declaration.name!) ?? declaration) !== declaration) return local;
        importedNames.set(declaration.name!, declaration);
        imports.add(statement);
        return declaration.name;
      });
      const isBodiless = draft.modifiers.includes("abstract") || module.kind === "n4jsd";
      return {
        name,
        description: describeElement(one),
        signature: imports.size > 0 ? spellWith((declaration) => localNameOf(declaration, draft)) : fuller,
        hasBody: one.kind !== "Field" && !isBodiless,
        ...(imports.size > 0 && { withImports: { signature: fuller, edit: importEdit(written, [...imports]) } }),
      };
    });
  return offers;
}

/** Whether a declaration of `original` can go on after the words that the author has written, such as `async`. */
function canContinue({ async, generator, modifiers, typeParameters }: Member, original: Member): boolean {
  if (modifiers.includes("abstract") && !isAbstract(original)) return false;
  if (!async && !generator) return typeParameters.length === 0 || original.typeParameters.length > 0;
  const isAlike = original.async === async && (original.generator || !generator);
  return isAlike && original.typeParameters.length === typeParameters.length;
}

function declarationOf(
  member: Member,
  name: string,
  type: StaticType,
  draft: Member,
  nameOf: (declaration: Element) => string | undefined,
): string {
  // `any+` fits in every place. A wildcard, for one, is a type that cannot be written alone.
  const typed = (part: StaticType): string => {
    const spelt = spellAsCode(part, nameOf);
    return `: ${spelt !== undefined && parse(`let a: ${spelt};`).errors.length === 0 ? spelt : "any+"}`;
  };
  const nameAt = (index: number): string => member.parameters[index]?.name ?? `argument${index + 1}`;
  if (member.kind === "Field") return name + typed(type);
  if (member.kind === "Getter") return `get ${name}()${typed(type)}`;
  if (member.kind === "Setter") return `set ${name}(${nameAt(0)}${typed(type)})`;
  if (type.kind !== "function") return `${name}()`;
  const generics = type.typeParameters.map(
    ({ parameter, bound }) => parameter.name.name + (parameter.bound ? typed(bound()).replace(":", " extends") : ""),
  );
  const parameters = type.parameters.map(
    (one, index) => `${one.rest ? "..." : ""}${nameAt(index)}${typed(one.type)}${one.optional ? " = undefined" : ""}`,
  );
  const head = [
    generics.length > draft.typeParameters.length && `<${generics.join(", ")}>`,
    member.async && !draft.async && "async",
    member.generator && !draft.generator && "*",
    name,
  ];
  return `${head.filter(Boolean).join(" ")}(${parameters.join(", ")})${typed(type.returns)}`;
}
