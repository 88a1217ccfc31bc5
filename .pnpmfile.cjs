const WORKSPACE_ONLY = ["scripts", "devDependencies", "nx"];

/** A tarball has no sources, so it gets neither the `loc-source` exports nor what only the workspace uses. */
function beforePacking(manifest) {
  const exports = Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([path, target]) => [path, { types: target.types, default: target.default }]);
  const kept = Object.entries(manifest).filter(([key]) => !WORKSPACE_ONLY.includes(key));
  return {
    ...Object.fromEntries(kept),
    ...withoutExports(exports),
    exports: Object.fromEntries(exports),
    peerDependencies: peersOf(manifest),
  };
}

/**
 * A dependency on another loc package is a peer too, so that the project's own copy serves. Otherwise pnpm asks the
 * registry for it, even when its tarball is installed beside this one.
 */
function peersOf({ dependencies = {}, peerDependencies }) {
  const siblings = Object.entries(dependencies).filter(([name]) => name.startsWith("@loc/"));
  return siblings.length ? { ...peerDependencies, ...Object.fromEntries(siblings) } : peerDependencies;
}

/** The same entry points for TypeScript 5 under `module: commonjs`, which does not read `exports`. */
function withoutExports(exports) {
  const main = exports.find(([path]) => path === ".")?.[1];
  const others = exports
    .filter(([path, { types }]) => path !== "." && types)
    .map(([path, { types }]) => [path.slice("./".length), [types]]);
  return {
    main: main?.default,
    types: main?.types,
    typesVersions: others.length ? { "*": Object.fromEntries(others) } : undefined,
  };
}

module.exports = { hooks: { beforePacking } };
