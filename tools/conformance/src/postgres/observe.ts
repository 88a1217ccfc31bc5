import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { Cluster } from "./cluster.ts";

type Args = [question: string, answer: unknown];

/** A case that holds its answer, since that depends on a cluster's state at one moment. */
export type Observation = Case<Args>;

/** Notes what was seen, and what is right. */
export function observe(question: string, answer: unknown, expected: unknown): Observation {
  return ["C", [question, answer], expected];
}

/** A suite that gets a new cluster, which it has yet to start. */
export function suiteOnCluster(
  run: (cluster: Cluster, random: Random) => Iterable<Observation>,
): Suite<Args> {
  return {
    *cases(random) {
      const cluster = new Cluster();
      try {
        yield* run(cluster, random);
      } finally {
        cluster.remove();
      }
    },
    ask: (_locale, _question, answer) => answer,
    recorded: 0,
  };
}
