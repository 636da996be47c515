export { engineSetup } from "./setup.ts";
