import knownBugs from "../../../examples/known-bugs/src/Thermostat.n4js";

export const EXAMPLES: Readonly<Record<string, string>> = {
  "Overriding and @Final": `class Item {
  @Final public id: int = 1;
  public price(): int { return 100; }
}

class Gift extends Item {
  public price(): int { return 0; }
}

new Gift().id = 2;
`,
  "Dependency injection": `class Clock {}

class Greeter {
  @Inject clock: Clock;
  constructor() { this.clock; }
}

new Greeter();
`,
  Tests: `@Timeout(500)
class CartTest {
  @BeforeEach fill(): void {}
  @Test @Test sums(): void {}
}
`,
  "The chapter's Example 98": knownBugs,
};
