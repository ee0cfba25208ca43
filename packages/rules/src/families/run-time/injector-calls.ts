// What the code shows of the injector in `N4Injector.of(App, parent, binder).create(App)`.
import {
  declarationOf,
  hasAnnotation,
  isClassifier,
  ownAnnotations,
  toValue,
  withoutParentheses,
  type Classifier,
  type Element,
  type Tree,
} from "@n4lint/model";
import { walk, type Binding, type CallExpression, type Expression } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { declarationIn } from "../../table/conditions.js";
import { isNoValue } from "./declarations.js";
import type { Injector } from "./graph.js";

/** `const a = a` has no end. */
const MAX_STEPS = 30;

export function isCallOf({ callee }: CallExpression, tree: Tree): boolean {
  if (callee.type !== "MemberExpression" || callee.property.name !== "of") return false;
  const { object } = callee;
  const local = object.type === "MemberExpression" && object.property.name === "N4Injector" ? object.object : object;
  const link = local.type === "Identifier" && !tree.lookUp(local) ? tree.module.imports.get(local.name) : undefined;
  return link?.name === (local === object ? "N4Injector" : "*") && link.specifier.endsWith("n4js/lang/N4Injector");
}

function declaredAt(expression: Expression, tree: Tree): ReturnType<typeof declarationOf> {
  return declarationOf(toValue(expression, { tree, element: tree.scopeOf(expression).element }));
}

/** The class or interface that an argument names, also through constants. */
export function classifierNamed(argument: Expression | undefined, tree: Tree): Classifier | undefined {
  let found = argument && declaredAt(argument, tree);
  for (let steps = 0; found?.kind === "Variable" && found.constant && steps < MAX_STEPS; steps++)
    found = declarationOf(found.constant);
  return found && "members" in found && isClassifier(found) ? found : undefined;
}

/** The classes that one of a component's annotations names. Nothing if one does not resolve. */
export function namedBy(component: Classifier, name: "UseBinder" | "WithParentInjector"): Classifier[] | undefined {
  const found: (Element | undefined)[] = ownAnnotations(component, name).map((one) => declarationIn(one, component));
  return found.every(isClassifier) ? found : undefined;
}

/** The injector that an expression surely is. */
export function injectorAt(context: Context, written: Expression, tree: Tree, steps = MAX_STEPS): Injector | "unknown" {
  const expression = withoutParentheses(written);
  if (steps === 0) return "unknown";
  if (expression.type !== "CallExpression") {
    const [variable, itsTree] = variableAt(context, expression, tree) ?? [];
    return variable?.initializer ? injectorAt(context, variable.initializer, itsTree!, steps - 1) : "unknown";
  }
  const [first, second] = expression.arguments;
  const component = isCallOf(expression, tree) ? classifierNamed(first, tree) : undefined;
  const binders =
    component && hasAnnotation(component, "GenerateInjector") ? namedBy(component, "UseBinder") : undefined;
  if (!binders) return "unknown";
  return { component, binders, parent: isNoValue(second) ? undefined : injectorAt(context, second!, tree, steps - 1) };
}

/** The variable that a name means, unless something assigns to that name. */
function variableAt({ inference }: Context, name: Expression, tree: Tree): [Binding, Tree] | undefined {
  const local = name.type === "Identifier" ? tree.lookUp(name) : undefined;
  const outer = local ? undefined : declaredAt(name, tree);
  const itsTree = outer?.kind === "Variable" ? inference.treeOf(outer.module) : tree;
  const variable = outer?.kind === "Variable" ? itsTree.declarationAt(outer.nameSpan.start) : local;
  if (!variable || !("target" in variable) || variable.type !== "Variable" || variable.target.type !== "Identifier")
    return undefined;
  return assignedIn(itsTree).has(variable.target.name) ? undefined : [variable, itsTree];
}

const assignedNames = new WeakMap<Tree, Set<string>>();

function assignedIn(tree: Tree): Set<string> {
  if (!assignedNames.has(tree)) {
    const names = new Set<string>();
    walk(tree.root, (node) => {
      const isAssigning = "left" in node && node.type !== "BinaryExpression" && node.left.type !== "MemberExpression";
      if (isAssigning) walk(node.left, (part) => void (part.type === "Identifier" && names.add(part.name)));
    });
    assignedNames.set(tree, names);
  }
  return assignedNames.get(tree)!;
}
