export * from "./dense";
export { HEAP } from "./memory";
