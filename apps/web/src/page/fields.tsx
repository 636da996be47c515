import type { Range } from "@birkhoff/core";
import { extent, padded, roundStep, span } from "@birkhoff/report/chart/axis";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";

const SLIDER_STEPS = 300;

interface FieldProps {
  readonly name: string;
  readonly value: number | undefined;
  onChange(value: number): void;
}

/** Keeps what is being typed, which may be on its way to a number. */
export function NumberField({ name, value, onChange }: FieldProps): VNode {
  const [draft, setDraft] = useState<{ text: string; value?: number }>();
  const text = draft && draft.value === value ? draft.text : String(value ?? "");
  return (
    <input
      type="number"
      step="any"
      aria-label={name}
      aria-invalid={text === "" && value !== undefined}
      value={text}
      onBlur={() => setDraft(undefined)}
      onInput={({ currentTarget: { value: typed, valueAsNumber } }) => {
        const isNumber = Number.isFinite(valueAsNumber);
        setDraft({ text: typed, value: isNumber ? valueAsNumber : value });
        if (isNumber && valueAsNumber !== value) onChange(valueAsNumber);
      }}
    />
  );
}

/** A slider beside its number field. Its range grows to take in whatever is typed. */
export function Slider(props: FieldProps & { readonly range: Range; readonly unit?: string }): VNode {
  const { name, value, range, unit, onChange } = props;
  const reach = useMemo(() => ({ range }), [...range]);
  const [low, high] = extent([...reach.range, value ?? Number.NaN]);
  // A value beyond the ends gets room about it, so that one can slide on from there.
  if (high - low > 1.02 * span(reach.range)) reach.range = padded([low, high], 0.15);
  const step = roundStep(span(reach.range) / SLIDER_STEPS);
  const multiple = (count: number): number => Number((count * step).toPrecision(12));
  return (
    <div class="slider">
      <span aria-hidden="true">{name}</span>
      <input
        type="range"
        aria-label={`${name} slider`}
        min={multiple(Math.floor(reach.range[0] / step + 1e-9))}
        max={multiple(Math.ceil(reach.range[1] / step - 1e-9))}
        step={step}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
      <NumberField name={name} value={value} onChange={onChange} />
      {unit && <span>{unit}</span>}
    </div>
  );
}
