/** What we must know of the user's own options for sbatch. */
export interface SbatchOptions {
  readonly words: readonly string[];
  /** Where the jobs may go. None for this machine's own cluster. */
  readonly clusters: readonly string[];
  /** How many tasks may run at once: the N of `--array=...%N`. */
  readonly throttle?: number;
}

export function readSbatchOptions(words: readonly string[], env: NodeJS.ProcessEnv): SbatchOptions {
  const clusters = optionValue(words, /^(--clusters?(=|$)|-M)/) ?? env.SBATCH_CLUSTERS ?? env.SLURM_CLUSTERS;
  const array = optionValue(words, /^(--array(=|$)|-a)/) ?? env.SBATCH_ARRAY_INX;
  return {
    words,
    clusters: clusters ? clusters.trim().split(",") : [],
    throttle: Number(/%(\d+)/.exec(array ?? "")?.[1]) || undefined,
  };
}

/** As for sbatch, the last one wins, and its value is the rest of the word or else the next word. */
function optionValue(words: readonly string[], option: RegExp): string | undefined {
  const index = words.findLastIndex((word) => option.test(word));
  return index < 0 ? undefined : words[index].replace(option, "") || words[index + 1];
}
