packages:
  - packages/*
  - tools/*

linkWorkspacePackages: true

# No dependency needs an install script, and the root's `prepare` is only for installs from a git URL.
ignoreScripts: true
