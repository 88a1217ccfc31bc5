// A changelog says what users get: no commit ids, and no lines about dependencies.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary}`,
  getDependencyReleaseLine: async () => "",
};
