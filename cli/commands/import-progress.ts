import type { Progress } from "../../provider/importer/read-account";

interface Output {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** On a terminal, one line that is rewritten. Elsewhere, a plain line for each stage and each tenth of a long one. */
export function progressOn(output: Output, env: NodeJS.ProcessEnv): { report: Progress; end(): void } {
  const isLive = output.isTTY === true && !env.CI && env.TERM !== "dumb";
  const CLEAR = "\r\u001b[K";
  let last: string | undefined;
  return {
    report(stage, done = 0, total = 0) {
      const steps = isLive ? 100 : total >= 200 ? 10 : 0;
      const mark = `${stage} ${Math.floor((done / total) * steps)}`;
      if (mark === last) return;
      last = mark;
      const line = total === 0 ? stage : done === 0 ? `${stage}: ${total}` : `${stage}: ${done} of ${total}`;
      output.write(isLive ? `${CLEAR}${line}` : `${line}\n`);
    },
    end() {
      if (isLive) output.write(CLEAR);
    },
  };
}
