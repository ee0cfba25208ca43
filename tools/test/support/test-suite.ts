/** Tests that are inherited, overridden and ignored in the ways that N4JS has. */
export const TEST_SUITE = {
  "test/Base.n4js": `export public abstract class Base {
  @Test public inherited(): void {}
  @Test public overridden(): void {}
  @Test @Ignore("slow") public slow(): void {}
  public helper(): void {}
}
export public interface Checks {
  @Test public mixedIn(): void {}
}`,
  "test/Cart.n4js": `import { Base, Checks } from "Base";
export public class CartTest extends Base implements Checks {
  @Override public overridden(): void {}
  @Test private own(): void {}
  @Test public static onClass(): void {}
}
@Ignore export public class OldCartTest extends Base {}
export public class OlderCartTest extends OldCartTest {}
class HiddenTest extends Base {}
@ExcludeFromTestCatalog export public class LeftOutTest extends Base {}
export public class NoTest {}`,
};
