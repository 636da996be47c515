import { span } from "@birkhoff/report/chart/axis";
import type { VNode } from "preact";
import { energy } from "../state/answer.ts";
import { setEnergy } from "../state/problem.ts";
import { surface } from "../state/surface.ts";
import { Slider } from "./fields.tsx";

export function EnergyBar(): VNode {
  const { range = [0, 1] as const, units } = surface.value ?? {};
  return (
    <div class="energy">
      <Slider
        name="energy"
        unit={units?.energy}
        value={energy.value}
        range={[range[0], range[1] + span(range) / 2]}
        onChange={setEnergy}
      />
    </div>
  );
}
