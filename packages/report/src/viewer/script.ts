/// <reference path="../page/bundled.d.ts" />
export { default } from "./main.ts?script";
