const WORKSPACE_ONLY = ["scripts", "devDependencies", "nx"];

/** A tarball has no sources, so it gets neither the `loc-source` exports nor what only the workspace uses. */
function beforePacking(manifest) {
  const exports = Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([path, target]) => [path, { types: target.types, default: target.default }]);
  const kept = Object.entries(manifest).filter(([key]) => !WORKSPACE_ONLY.includes(key));
  return { ...Object.fromEntries(kept), exports: Object.fromEntries(exports) };
}

module.exports = { hooks: { beforePacking } };
