import type { Family } from "../family.js";

/** These come from the table's `fileKinds` and constraints. */
export const requirements: Family = () => ({
  title: "Files and surroundings",
  rules: {
    ANN_DISALLOWED_IN_NONDEFINTION_FILE: {
      explanation: "The annotation describes code that is implemented elsewhere, so it belongs in an `.n4jsd` file.",
      wrong: "@IgnoreImplementation export public class Widget {}",
      right: "// file: src/a.n4jsd\n@IgnoreImplementation export external public class Widget {}",
    },
    ANN_DISALLOWED_IN_NON_RUNTIME_COMPONENT: {
      explanation: "Only a project of type `runtimeLibrary` or `runtimeEnvironment` may say what the engine provides.",
      wrong: "// file: src/a.n4jsd\n@@ProvidedByRuntime",
      right: "// file: src/a.n4jsd\n@@IgnoreImplementation",
    },
    ANN_DISALLOWED_ON_SHAPES: {
      explanation: "A structural interface (`~I`) does not exist at run time, so it cannot be an N4JS interface.",
      wrong: "// file: src/a.n4jsd\n@N4JS export external public interface ~Options {}",
      right: "// file: src/a.n4jsd\nexport external public interface ~Options {}",
    },
    ANN_ONLY_ALLOWED_LOCATION_CONSTRUCTORS: {
      explanation: "`@Spec` initialises a new object, which only a constructor does.",
      wrong: "class Cart { fill(@Spec spec: ~i~this) {} }",
      right: "class Cart { constructor(@Spec spec: ~i~this) {} }",
    },
    ANN_ONL_ALLOWED_AT_CLASSES_IN_N4JSD: {
      explanation: "Only an external class can be plain JavaScript. Every class in an `.n4js` file extends N4Object.",
      wrong: "@EcmaScript export public class Widget {}",
      right: "// file: src/a.n4jsd\n@EcmaScript export external public class Widget {}",
    },
    ANN_POLY_AWARE_AND_MODULE_MUTUAL_EXCLUSIVE: {
      explanation: "A module either is filled by a static polyfill or is one.",
      wrong: "@@StaticPolyfillAware\n@@StaticPolyfillModule",
      right: "@@StaticPolyfillAware",
    },
    ANN_POLY_STATIC_POLY_ONLY_IN_POLYFILL_MODULE: {
      explanation: "A static polyfill is merged into another module, so its own module must say that it emits no code.",
      wrong: "@StaticPolyfill export public class Cart extends Cart {}",
      right:
        "@@StaticPolyfillAware\nexport public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
    },
    ANN_THIS_DISALLOWED_ON_STATIC_MEMBER_OF_INTERFACE: {
      explanation: "Static members of an interface are not inherited and have no `this`.",
      wrong: "interface Named { @This(Named) static parse() {} }",
      right: "interface Named { static parse() {} }",
    },
    ANN__TEST_ONLY_IN_TEST_SOURCES: {
      explanation: "Tests are found only in the folders under `n4js.sources.test`. Elsewhere they would never run.",
      wrong: "export class CartTest { @Test adds() {} }",
      right: "// file: test/a.n4js\nexport class CartTest { @Test adds() {} }",
    },
  },
});
