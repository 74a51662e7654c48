#!/usr/bin/env bash
# Links the Pulumi CLI and the programs it starts into .tools/bin.
# A program already on PATH is preferred; a missing one is built once, from tools/pulumi/go.mod, into the user's cache.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
bin="$root/.tools/bin"
module="$root/tools/pulumi"
version=$(awk '$1 == "github.com/pulumi/pulumi/pkg/v3" { print substr($2, 2) }' "$module/go.mod")
cache="${XDG_CACHE_HOME:-$HOME/.cache}/snowplan/pulumi-$version"
mkdir -p "$bin"

# Prints where a program is on PATH, not counting our own links.
installed() {
  type -ap "$1" | grep -v '/\.tools/bin/' | head -n 1 || true
}

build() {
  local name=$1 package=$2
  if ! command -v go >/dev/null; then
    echo "Cannot provide $name: install Pulumi (https://www.pulumi.com/docs/install/), or Go to build it." >&2
    exit 1
  fi
  echo "Building $name into $cache. The first build takes several minutes." >&2
  mkdir -p "$cache"
  # The Automation API refuses a CLI that does not know its own version.
  CGO_ENABLED=0 go -C "$module" build -o "$cache/$name.partial" \
    -ldflags "-s -w -X github.com/pulumi/pulumi/sdk/v3/go/common/version.Version=$version" "$package"
  mv "$cache/$name.partial" "$cache/$name"
}

provide() {
  local name=$1 package=$2 program
  program=$(installed "$name")
  if [ -z "$program" ]; then
    program="$cache/$name"
    [ -x "$program" ] || build "$name" "$package"
  fi
  ln -sf "$program" "$bin/$name"
}

provide pulumi github.com/pulumi/pulumi/pkg/v3/cmd/pulumi
provide pulumi-language-yaml github.com/pulumi/pulumi-yaml/cmd/pulumi-language-yaml

# Pulumi's installer ships this launcher of dynamic providers; a build from Go modules does not.
ln -sf "$root/tools/pulumi/pulumi-resource-pulumi-nodejs" "$bin/"
