import {
  ANY,
  builtInType,
  classifierIn,
  constructorOf,
  declaredTypeOf,
  isBuiltIn,
  isConstructor,
  isMember,
  memberName,
  ownAnnotations,
  permits,
  spell,
  spellWritten,
  typeOfWritten,
  UNKNOWN,
  type Classifier,
  type Hierarchy,
  type Member,
  type Parameter,
  type StaticType,
  type Verdict,
} from "@n4lint/model";
import type { Span } from "@n4lint/parser";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { nameOf } from "../wording.js";
import { toAnnotation } from "../related.js";

export const injection = defineFamily({
  title: "Injection points",
  check: checkInjection,
  rules: {
    DI_NOT_INJECTABLE: {
      message:
        "Type {0} is not injectable{1}: only user-defined, non-generic, nominally typed interfaces and classes are allowed.",
      decidedBy: "compiler",
      explanation:
        "An injector looks types up at run time, where primitives, built-ins and type arguments tell it nothing. `N4Provider<T>` is the exception.",
      wrong: "class Shop { @Inject name: string; }",
      right: "class Mailer {}\nclass Shop { @Inject mailer: Mailer; }",
      parts: ["string", " at name"],
    },
    DI_VARARGS_NOT_INJECTABLE: {
      message: "Injection of parameters that are variadic or optional is not supported.",
      decidedBy: "project",
      explanation: "An injector passes exactly one value for each parameter.",
      wrong: "class Mailer {}\nclass Shop { @Inject constructor(...mailers: Mailer) {} }",
      right: "class Mailer {}\nclass Shop { @Inject constructor(mailer: Mailer) {} }",
    },
    DI_ANN_INJECT_METHOD_NOT_SUPPORTED_YET: {
      decidedBy: "project",
      explanation: "Only fields and constructors are injected.",
      wrong: "class Mailer {}\nclass Shop { @Inject use(mailer: Mailer) {} }",
      right: "class Mailer {}\nclass Shop { @Inject mailer: Mailer; }",
    },
    DI_ANN_INTERFACE_INJECTION_NOT_SUPPORTED: {
      decidedBy: "project",
      explanation: "Only members of classes are injected.",
      wrong: "class Mailer {}\ninterface Shop { @Inject mailer: Mailer; }",
      right: "class Mailer {}\nclass Shop { @Inject mailer: Mailer; }",
    },
    DI_ANN_INJECTOR_CANNOT_BE_INJECTED_INTO_INJECTOR: {
      message:
        "Types annotated with @GenerateInjector cannot be injected. Use @WithParentInjector instead for creating nested injectors.",
      decidedBy: "project",
      explanation: "A component is created with its own injector, not by another one.",
      wrong: "@GenerateInjector class App {}\n@GenerateInjector class Page { @Inject app: App; }",
      right: "@GenerateInjector class App {}\n@GenerateInjector @WithParentInjector(App) class Page {}",
    },
    DI_ANN_INJECTED_NOT_APPLICABLE: {
      decidedBy: "project",
      explanation: "`@Injected` describes how a class is created, so only a class declaration can have it.",
      wrong: "@Injected export public interface Mailer {}",
      right: "@Injected export public class Mailer {}",
    },
    DI_CTOR_BREAKS_INJECTION_CHAIN: {
      message:
        "Constructor at super class {0} is annotated with @Inject. Omitting the @Inject annotation from constructor at class {1} could break injection chain.",
      severity: "warning",
      decidedBy: "project",
      explanation:
        "An injector calls only the subclass's constructor, so the superclass's parameters would not be injected.",
      wrong: "class Shop { @Inject constructor() {} }\nclass Kiosk extends Shop { constructor() { super(); } }",
      right: "class Shop { @Inject constructor() {} }\nclass Kiosk extends Shop { @Inject constructor() { super(); } }",
      parts: ["Shop", "Kiosk"],
    },
  },
});

function checkInjection(context: Context): void {
  const { module } = context;
  for (const element of context.has("Inject") ? module.elements : []) {
    if (isMember(element))
      for (const { name } of ownAnnotations(element, "Inject")) checkInjected(context, element, name);
  }
}

/** The compiler leaves this warning out for a constructor that reads an injected field, so it follows that check. */
export function checkChain(context: Context, subclass: Classifier): void {
  const own = subclass.superclass && constructorOf(subclass);
  const injected = own && !context.earlyUsers.has(own) && context.hierarchy.lineageOf(subclass).injectedConstructor;
  if (!injected || injected === own || !permits(own, "Inject")) return;
  context.report("DI_CTOR_BREAKS_INJECTION_CHAIN", own.nameSpan, [nameOf(injected.parent), subclass.name ?? "?"], {
    related: toAnnotation(injected, "Inject"),
  });
}

function checkInjected(context: Context, member: Member, annotation: Span): void {
  if (isConstructor(member)) {
    // What follows an optional parameter is optional too.
    const firstOptional = member.parameters.find(({ optional }) => optional)?.nameSpan.start ?? Infinity;
    for (const parameter of member.parameters) {
      if (parameter.rest || parameter.optional || parameter.nameSpan.start > firstOptional)
        context.report("DI_VARARGS_NOT_INJECTABLE", parameter.nameSpan);
      else checkParameter(context, member, parameter, annotation);
    }
  } else if (member.kind === "Field" && memberName(member) !== undefined) {
    const type = declaredTypeOf(member, context.inference);
    checkType(context, type, annotation, ` at ${memberName(member)}`);
    const injected = classifierIn(type);
    const injector = injected && context.hierarchy.lineageOf(injected).injector;
    if (injector) {
      const related = toAnnotation(injector, "GenerateInjector");
      context.report("DI_ANN_INJECTOR_CANNOT_BE_INJECTED_INTO_INJECTOR", annotation, [], { related });
    }
  }
}

/** Returns false after it has reported that the parameter cannot be injected. */
export function checkParameter(context: Context, member: Member, parameter: Parameter, span: Span): boolean {
  const { declaredType, optional, name } = parameter;
  const type = declaredType ? typeOfWritten(declaredType, member) : optional ? UNKNOWN : ANY;
  return checkType(context, type, span, ` at ${name}`);
}

/** Returns false if the type cannot be injected. `where` follows it in the message. */
export function checkType(context: Context, type: StaticType, span: Span, where: string): boolean {
  if (isInjectable(type, context.hierarchy) !== false) return true;
  // Inside a union or `type{…}`, the compiler marks a name that does not resolve.
  const spelt = spell(type) ?? ("members" in type || type.kind === "classifier" ? undefined : spellWritten(type));
  if (spelt !== undefined) context.report("DI_NOT_INJECTABLE", span, [spelt, where]);
  return false;
}

/** Whether an injector can create a value of this type. */
function isInjectable(type: StaticType, hierarchy: Hierarchy): Verdict {
  if (type.kind === "unknown" || type.kind === "wildcard") return undefined;
  const classifier = classifierIn(type);
  if (type.kind !== "instance" || !classifier) return false;
  const isGeneric = classifier.typeParameters.length > 0;
  const isProvider = isGeneric && hierarchy.descendsFrom(classifier, builtInType("N4Provider")!);
  if (isProvider === false) return !isGeneric && !isBuiltIn(classifier) && type.strategy !== "~~";
  // The compiler asks this of every type argument, also of one that never reaches N4Provider.
  if (type.typeArguments.some((argument) => isInjectable(argument, hierarchy) === false)) return false;
  return isProvider;
}
