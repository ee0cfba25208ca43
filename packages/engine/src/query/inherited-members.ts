import { isStatic, memberName, membersIn, type Classifier, type Member } from "@n4lint/model";
import type { Inheritance } from "./inheritance.js";

interface Above {
  /** The wanted members of a type and of its supertypes, one for each name. */
  readonly byName: ReadonlyMap<string, Member>;
  /** How long its longest chain of supertypes is. */
  readonly depth: number;
}

/** Lists the members that a type inherits and that are wanted, without going through all others for each subclass. */
export function inheritedMembers(
  inheritance: Inheritance,
  isWanted: (member: Member) => boolean,
): (type: Classifier) => Member[] {
  const known = new Map<Classifier, Above>();
  const polyfilled = (type: Classifier): Member[] =>
    inheritance
      .hierarchyOf(type)
      .polyfillsOf(type)
      .flatMap(({ members }) => members);
  const aboveOf = (start: Classifier): Above => {
    // Inheritance may be too deep for recursion.
    for (const stack = [start]; stack.length > 0;) {
      const type = stack.at(-1)!;
      const supertypes = inheritance.supertypesOf(type);
      const missing = supertypes.find((one) => !known.has(one));
      if (missing) {
        stack.push(missing);
        continue;
      }
      const above = supertypes.map((one) => known.get(one)!);
      const own = [...type.members, ...polyfilled(type)]
        .filter(isWanted)
        .map((one) => [`${isStatic(one)} ${memberName(one)}`, one] as const);
      const byName = new Map([...above.flatMap((one) => [...one.byName]), ...own]);
      known.set(stack.pop()!, { byName, depth: Math.max(0, ...above.map(({ depth }) => depth + 1)) });
    }
    return known.get(start)!;
  };
  return (type) => {
    const hierarchy = inheritance.hierarchyOf(type);
    const { members } = hierarchy.lineageOf(type);
    const inherited = [...aboveOf(type).byName.values()].flatMap((one) =>
      membersIn(members.get(hierarchy.keyOf(one) ?? -1)),
    );
    const depthOf = ({ parent }: Member): number => known.get(parent)?.depth ?? Number.MAX_SAFE_INTEGER;
    inherited.sort((a, b) => depthOf(b) - depthOf(a) || a.start - b.start);
    return [...new Set([...polyfilled(type), ...inherited])].filter((one) => one.parent !== type);
  };
}
