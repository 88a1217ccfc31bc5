import type { NextConfig } from "next";

export default {
  // Next.js would otherwise bundle loc twice: once for Server Components, and once to render client components.
  serverExternalPackages: [
    "@loc/collate",
    "@loc/core",
    "@loc/messages",
    "@loc/numeric",
    "@loc/strfmon",
    "@loc/time",
  ],
  // The catalogs are read at run time, so a standalone or serverless build must be told to take them along.
  outputFileTracingIncludes: { "/*": ["./locale/**/*"] },
} satisfies NextConfig;
