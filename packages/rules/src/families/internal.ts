import type { Family } from "../family.js";

export const internal: Family = () => ({
  title: "Internal visibility",
  rules: {
    CLF_INTERNAL_BAD_WITH_PRIVATE_OR_PROJECT: {
      explanation: "`@Internal` narrows `public` or `protected`. A class member with neither has `project` visibility.",
      wrong: "export public class Cart { @Internal reset() {} }",
      right: "export public class Cart { @Internal public reset() {} }",
    },
    CLF_LOW_ACCESSOR_WITH_INTERNAL: {
      explanation: "`@Internal` narrows `public`. A declaration that is merely exported has `project` visibility.",
      wrong: "@Internal export class Cart {}",
      right: "@Internal export public class Cart {}",
    },
  },
});
