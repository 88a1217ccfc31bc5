import fc from "fast-check";

// Property tests repeat exactly. Set LOC_SEED to try other cases.
fc.configureGlobal({ seed: Number(process.env.LOC_SEED ?? 1) });
