#!/usr/bin/env bash
# npm run test:emulated. Drives the arm64 executable under qemu and the Windows one under wine.
# For Debian on x64, as root: it installs packages, and about 1 GB into .cache/.
set -euo pipefail
cd "$(dirname "$0")/../.."

packages=(qemu-user libc6-arm64-cross libstdc++6-arm64-cross libatomic1-arm64-cross bubblewrap mmdebstrap)
if ! dpkg --status "${packages[@]}" >/dev/null 2>&1; then
  apt-get update -qq || true
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

# Node 24 crashes the wine 8 of Debian 12, so wine 10 comes from Debian 13, in a folder of its own.
if [[ ! -d .cache/wine ]]; then
  rm -rf .cache/wine.partial
  mkdir -p .cache
  mmdebstrap --quiet --variant=essential --include=wine,wine64 trixie .cache/wine.partial
  mv .cache/wine.partial .cache/wine
fi

npm run package -- linux-arm64 win-x64
node --import tsx --test --test-reporter=spec test/packaged/emulated.ts
