import {
  Hierarchy,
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
  spell,
  typeOfMember,
  type Member,
  type StaticType,
} from "@n4lint/model";
import { describeElement } from "@n4lint/rules";

export interface MemberOffer {
  readonly name: string;
  /** What it would override, such as `method Item.price`. */
  readonly description: string;
  /** Its declaration without a body, such as `public price(count: int): number`. */
  readonly signature: string;
  readonly hasBody: boolean;
}

/** The inherited members that `draft` could be, and that its type does not redefine yet. The nearest come first. */
export function overridableBy(draft: Member): MemberOffer[] {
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
        isStatic(one) !== isStatic(draft) ||
        !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ||
        taken.has(keyOf(one))
      )
        return [];
      taken.add(keyOf(one));
      const type = typeOfMember(one, { kind: "this", base: ownInstance(parent) }, { hierarchy });
      const visibility = memberVisibility(one).replace(/^@Internal |^project$/, "");
      const signature = [draft.modifiers.length === 0 && visibility, functionTypeOf(one, name, type)]
        .filter(Boolean)
        .join(" ");
      return { name, description: describeElement(one), signature, hasBody: one.kind !== "Field" };
    });
  return offers;
}

/** A type without a sure spelling is left for the author to write. */
function typed(type: StaticType): string {
  const spelt = type.kind === "this" && !type.strategy ? "this" : spell(type);
  return spelt === undefined || spelt.includes("this[") ? "" : `: ${spelt}`;
}

function functionTypeOf(member: Member, name: string, type: StaticType): string {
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
    generics.length > 0 && `<${generics.join(", ")}>`,
    member.async && "async",
    member.generator && "*",
    name,
  ];
  return `${head.filter(Boolean).join(" ")}(${parameters.join(", ")})${typed(type.returns)}`;
}
