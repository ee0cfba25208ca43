export { translateDts, type DtsTranslation } from "./translate.js";
