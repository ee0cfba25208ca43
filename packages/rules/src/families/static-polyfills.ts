import {
  hasAnnotation,
  isPolyfill,
  isStaticPolyfillModule,
  modulesBeside,
  ownAnnotation,
  type Classifier,
  type Element,
  type Module,
} from "@n4lint/model";
import { triviaAt, type Span, type Statement } from "@n4lint/parser";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { toAnnotation, toDeclaration } from "../related.js";
import { checkFillingMembers, memberRules } from "./static-polyfill-members.js";

const FILLED = "@@StaticPolyfillAware\nexport public interface Named {}\nexport public class Cart {}\n";
const FILLER = "@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart";
const RIGHT = `${FILLED}// file: fill/a.n4js\n${FILLER} {}`;

export const staticPolyfills = defineFamily({
  title: "Static polyfills",
  check: checkStaticPolyfills,
  rules: {
    POLY_STATIC_POLYFILL_MODULE_ONLY_FILLING_CLASSES: {
      message:
        "Only top-level classes annotated as StaticPolyfill are allowed in a module annotated with StaticPolyfillModule.",
      decidedBy: "project",
      explanation: "A static polyfill module emits no code of its own, so anything else in it would be lost.",
      wrong: `${RIGHT}\nfunction helper() {}`,
      right: RIGHT,
    },
    POLY_CLASH_IN_STATIC_POLYFILL_MODULE: {
      message:
        "Only one module annotated with @@StaticPolyfillModule is allowed per project. Conflicting with {0} in {1}.",
      decidedBy: "project",
      needsManifest: true,
      explanation: "A module has at most one static polyfill among all source folders.",
      wrong: `${RIGHT}\n// file: more/a.n4js\n${FILLER} {}`,
      right: RIGHT,
      parts: ["module", "more"],
    },
    POLY_IMPLEMENTING_INTERFACE_NOT_ALLOWED: {
      message:
        "The filling class cannot introduce additional interfaces; all interfaces must be declared on the filled class.",
      decidedBy: "project",
      explanation: "Users of a class see only the filled declaration, so its interfaces must stand there.",
      wrong: `${FILLED}// file: fill/a.n4js\n${FILLER} implements Named {}`,
      right: RIGHT,
    },
    ...memberRules,
  },
});

function checkStaticPolyfills(context: Context): void {
  if (!context.has("StaticPolyfillModule")) return;
  const { module } = context;
  for (const element of module.elements) {
    if (isStray(element) && hasAnnotation(element, "StaticPolyfillModule")) {
      context.report("POLY_STATIC_POLYFILL_MODULE_ONLY_FILLING_CLASSES", element.nameSpan, [], {
        related: toAnnotation(element, "StaticPolyfillModule"),
      });
    }
  }
  const annotation = ownAnnotation(module.script, "StaticPolyfillModule");
  if (!annotation) return;
  const isLoose = ({ type }: Statement): boolean => !type.endsWith("Declaration") && type !== "EmptyStatement";
  for (const statement of context.tree.root.body.filter(isLoose)) {
    const span = takesSemicolon(statement) ? withSemicolon(module.text, statement) : statement;
    context.report("POLY_STATIC_POLYFILL_MODULE_ONLY_FILLING_CLASSES", span, [], {
      related: toAnnotation(module.script, "StaticPolyfillModule"),
    });
  }

  // To the compiler, a global module has no name that could clash.
  const mayClash = (one: Module): boolean => isStaticPolyfillModule(one) && !hasAnnotation(one.script, "Global");
  if (!mayClash(module) || hasAnnotation(module.script, "StaticPolyfillAware")) return;
  const rivals = modulesBeside(module).filter(mayClash);
  if (rivals.length === 0) return;
  const folders = rivals.map(({ place }) => place.sourceFolder).join(", ");
  context.report(
    "POLY_CLASH_IN_STATIC_POLYFILL_MODULE",
    annotation.name,
    [rivals.length > 1 ? "modules" : "module", folders],
    { related: rivals.flatMap(({ script }) => toAnnotation(script, "StaticPolyfillModule")) },
  );
}

/** To the compiler, the line break that stands for a semicolon is part of what it ends. */
function withSemicolon(text: string, { start, end }: Span): Span {
  for (const trivia of text[end - 1] === ";" ? [] : triviaAt(text, end)) {
    const lineBreak = /\r\n?|\n/.exec(trivia.text);
    if (lineBreak)
      return {
        start,
        end: trivia.type === "comment" ? trivia.end : trivia.start + lineBreak.index + lineBreak[0].length,
      };
  }
  return { start, end };
}

function takesSemicolon(statement: Statement): boolean {
  if (statement.type === "IfStatement") return takesSemicolon(statement.alternate ?? statement.consequent);
  if (/^(?:For|While|With|Labeled)/.test(statement.type))
    return takesSemicolon((statement as { body: Statement }).body);
  return /^(?:Variable|Expression|Return|Throw|Break|Continue|Debugger)Statement$/.test(statement.type);
}

function isStray(element: Element): boolean {
  switch (element.kind) {
    case "Class":
      return !isPolyfill(element);
    case "Function":
      return (element.parent?.kind === "Export" ? element.parent : element).parent?.kind === "Script";
    case "Interface":
      return !hasAnnotation(element, "Polyfill");
    default:
      return element.kind === "Enum";
  }
}

/** Runs once the checks that all polyfills share have passed. */
export function checkStaticPolyfill(context: Context, polyfill: Classifier, filled: Classifier): void {
  const { interfaces, gap } = context.hierarchy.lineageOf(filled);
  if (gap || polyfill.kind !== "Class") return;
  checkFillingMembers(context, polyfill, filled);
  const declared = new Set(interfaces.map(({ classifier }) => classifier));
  const added = context.hierarchy.lineageOf(polyfill).interfaces.find(({ classifier }) => !declared.has(classifier));
  if (added)
    context.report("POLY_IMPLEMENTING_INTERFACE_NOT_ALLOWED", added.reference!, [], {
      related: toDeclaration(filled, "the filled"),
    });
}
