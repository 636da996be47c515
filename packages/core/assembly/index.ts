export * from "./dense";
export { backwardRows, factorRows, forwardRows } from "./profile";
export { backwardDampedRows, factorDampedRows, forwardDampedRows } from "./profile-damped";
