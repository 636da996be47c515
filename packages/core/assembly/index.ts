export * from "./dense";
export { HEAP } from "./memory";
export { backwardRows, factorRows, forwardRows } from "./profile";
export { backwardDampedRows, factorDampedRows, forwardDampedRows } from "./profile-damped";
