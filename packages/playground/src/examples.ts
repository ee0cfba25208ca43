import knownBugs from "../../../examples/known-bugs/src/Thermostat.n4js";
import typeErrors from "../../../examples/known-bugs/type-errors.json" with { type: "json" };

export interface Example {
  readonly text: string;
  /** The compiler's output for the text. */
  readonly log?: string | undefined;
}

export const EXAMPLES: Readonly<Record<string, Example>> = {
  "Overriding and @Final": {
    text: `// The profile "spec" has no @Description.
@Description("What the shop sells")
class Item {
  @Final public id: int = 1;
  public price(): int { return 100; }
}

class Gift extends Item {
  public price(): int { return 0; }
}

new Gift().id = 2;
`,
  },
  "Dependency injection": {
    text: `class Clock {}

class Greeter {
  @Inject clock: Clock;
  constructor() { this.clock; }
}

new Greeter();
`,
  },
  Enums: {
    text: `@StringBased enum State { OPEN, DONE }

console.log(State.OPEN.name);
`,
  },
  Tests: {
    text: `@Timeout(500)
class CartTest {
  @BeforeEach fill(): void {}
  @Test @Test sums(): void {}
}
`,
  },
  "Known compiler bugs (@IDEBUG)": { text: knownBugs, log: JSON.stringify(typeErrors, null, 1) },
};
