// What the solver is handed for a problem on atoms.
export { atomisticFeatures } from "./model/features.ts";
export { atomSpace } from "./space/space.ts";
