import type { Context } from "../../context.js";
import { defineFamily } from "../../family.js";
import { checkBinder } from "./binders.js";
import { checkEarlyReads } from "./early-reads.js";
import { checkInjectors } from "./injectors.js";
import { checkParameters } from "./parameterized-tests.js";
import { checkSpecChain } from "./spec-chain.js";
import { checkTestClass } from "./tests.js";

const common = { severity: "warning", decidedBy: "compiler" } as const;
const IN_TESTS = "// file: test/a.n4js\n";

/** The compiler has none of these. The table has those cases that a modifier or a kind of element decides. */
export const runTime = defineFamily({
  title: "Mistakes that show only at run time",
  check: checkRunTime,
  rules: {
    RUN_NO_EFFECT: {
      ...common,
      message: "@{0} will have no effect, because {1}.",
      explanation:
        "The compiler accepts the annotation here, but neither the emitted code, the injector nor the test runner acts on it.",
      wrong: `${IN_TESTS}@Timeout(500) export class CartTest { @Test async loads() {} }`,
      right: `${IN_TESTS}export class CartTest { @Timeout(500) @Test async loads() {} }`,
      parts: ["Timeout", "the test runner reads it only on a method"],
    },
    RUN_TEST_NOT_RUN: {
      ...common,
      message: "The test runner will not run {0}, because {1}.",
      explanation:
        "mangelhaft imports a test class by its name, and calls the very instance methods that are annotated. It passes over all else, and the tests still pass.",
      wrong: `${IN_TESTS}export class CartTest { @Test static adds() {} }`,
      right: `${IN_TESTS}export class CartTest { @Test adds() {} }`,
      parts: ["adds", "it is static"],
    },
    RUN_TEST_DATA: {
      ...common,
      message: "The test runner will not supply {0}, because {1}.",
      explanation:
        "A test gets data only through `@Parameter` fields, from the array of rows that one static `@Parameters` method returns.",
      wrong: `${IN_TESTS}export class CartTest { @Parameter count: int; @Test adds() {} }`,
      right: `${IN_TESTS}export class CartTest {\n  @Parameters static rows() { return [[1], [2]]; }\n  @Parameter count: int;\n  @Test adds() {}\n}`,
      parts: ["count", "no method of CartTest has @Parameters"],
    },
    RUN_INJECTION_FAILS: {
      ...common,
      message: "The injector will throw, because {0}.",
      explanation:
        "An injector finds out only when it is asked that a need cannot be met, that constructors need each other, or that its parent or binders do not fit.",
      wrong: "interface Mailer {}\n@GenerateInjector class Shop { @Inject mailer: Mailer; }",
      right:
        "interface Mailer {}\nclass Smtp implements Mailer {}\n@Binder @Bind(Mailer, Smtp) class Setup {}\n@GenerateInjector @UseBinder(Setup) class Shop { @Inject mailer: Mailer; }",
      parts: ["nothing binds the interface Mailer: Shop.mailer → Mailer"],
    },
    RUN_INJECTION_INCOMPLETE: {
      ...common,
      message: "The injector will leave {0} undefined, because {1}.",
      explanation:
        "An injector passes arguments only to a constructor with `@Inject`, fills fields after the constructor has run, injects nothing into a binder, and creates even an abstract class.",
      wrong:
        "class Mailer {}\nclass Till { constructor(mailer: Mailer) {} }\n@GenerateInjector class Shop { @Inject till: Till; }",
      right:
        "class Mailer {}\nclass Till { @Inject constructor(mailer: Mailer) {} }\n@GenerateInjector class Shop { @Inject till: Till; }",
      parts: ["the parameter mailer", "the constructor of Till has no @Inject: Shop.till → Till"],
    },
    RUN_SINGLETON_TWICE: {
      ...common,
      message: "The @Singleton {0} will exist more than once, because {1}.",
      explanation:
        "An injector keeps an object only if it has itself created a class that has `@Singleton`, and only once that is complete.",
      wrong: "@Singleton class Clock {}\nclass Fake extends Clock {}\n@Binder @Bind(Clock, Fake) class Setup {}",
      right:
        "@Singleton class Clock {}\n@Singleton class Fake extends Clock {}\n@Binder @Bind(Clock, Fake) class Setup {}",
      parts: ["Clock", "it is bound to Fake, which is none"],
    },
    RUN_SPEC_DROPPED: {
      ...common,
      message: "The value given for {0} will be dropped, because {1}.",
      explanation:
        "`@Spec` fills only the fields of its own class, so each class in a chain needs it, and must hand the object on.",
      wrong:
        "class Item { constructor(@Spec spec: ~i~this) {} }\nclass Gift extends Item { public note: string; constructor(spec: ~i~this) { super(spec); } }",
      right:
        "class Item { constructor(@Spec spec: ~i~this) {} }\nclass Gift extends Item { public note: string; constructor(@Spec spec: ~i~this) { super(spec); } }",
      parts: ["note", "this parameter has no @Spec"],
    },
  },
});

function checkRunTime(context: Context): void {
  const { module, classifiers } = context;
  // The table of the specification has neither tests nor injection.
  if (module.kind === "n4jsd" || module.profile !== "compiler" || module.syntaxErrors.length > 0) return;
  for (const one of classifiers) {
    if (one.kind !== "Class" || context.hierarchy.lineageOf(one).gap) continue;
    checkTestClass(context, one);
    checkParameters(context, one);
    checkBinder(context, one);
    checkEarlyReads(context, one);
    checkSpecChain(context, one);
  }
  checkInjectors(context);
}
