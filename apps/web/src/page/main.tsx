import { render } from "preact";
import { keepAddress } from "../state/address.ts";
import { keepSolving } from "../state/answer.ts";
import { keepEndsAllowed } from "../state/formula.ts";
import { keepShortening } from "../state/method.ts";
import { keepSampling } from "../state/surface.ts";
import { App } from "./app.tsx";

keepAddress();
keepSolving();
keepSampling();
keepShortening();
keepEndsAllowed();
render(<App />, document.body.appendChild(document.createElement("div")));
