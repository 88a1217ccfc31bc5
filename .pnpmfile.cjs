/** A tarball has no sources, so it gets neither the `loc-source` exports nor what only the workspace uses. */
function beforePacking(manifest) {
  for (const [path, target] of Object.entries(manifest.exports)) {
    delete target["loc-source"];
    if (!target.default) delete manifest.exports[path];
  }
  for (const key of ["scripts", "devDependencies", "nx"]) delete manifest[key];
  return manifest;
}

module.exports = { hooks: { beforePacking } };
