packages:
  - packages/*
  - tools/*
  # Next.js weighs more than all the rest. `npm run check` installs this example outside the repository.
  - "!tools/example-next"

linkWorkspacePackages: true

# No dependency needs an install script, and the root's `prepare` is only for installs from a git URL.
ignoreScripts: true
