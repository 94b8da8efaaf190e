# shellcheck shell=sh
# Building from a checkout, shared by the scripts in its root. They set $root first.
# shellcheck disable=SC2154

MAVEN_VERSION=3.9.16
cache=$root/.cache

# Maven cannot run from a path with an accent unless the locale has that letter.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

case $(uname) in
  Darwin) os=macosx ws=cocoa arch=aarch64 ;;
  MINGW* | MSYS* | CYGWIN*) os=win32 ws=win32 arch=x86_64 ;;
  *) os=linux ws=gtk arch=x86_64 ;;
esac

fail() {
  echo "error: $*" >&2
  exit 3
}

# Tycho needs Maven 3.9, which an older Maven fetches through the user's own repository settings.
find_maven() {
  mvn=$cache/apache-maven-$MAVEN_VERSION/bin/mvn
  [ ! -x "$mvn" ] || return 0
  command -v mvn >/dev/null || fail "building Headroom needs Maven 3.8 or later on the PATH."
  case $(cd / && mvn -B --version 2>/dev/null) in
    *"Apache Maven 3.9."*) mvn=mvn && return 0 ;;
  esac
  echo "Fetching Maven $MAVEN_VERSION..." >&2
  # Outside the checkout, or the old Maven would load Tycho.
  scratch=$(mktemp -d)
  (cd "$scratch" && mvn -B -q dependency:unpack -DoutputDirectory="$scratch" \
    "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin") >&2 ||
    fail "Maven $MAVEN_VERSION could not be fetched."
  mkdir -p "$cache"
  mv "$scratch/apache-maven-$MAVEN_VERSION" "$cache/"
  rm -rf "$scratch"
}

# Sets $product to the folder for the sources as they are now; any edit gives another.
locate_product() {
  sum=$(cd "$root" && find pom.xml bundles examples features releng/codegen releng/org.headroom.product \
    targetplatform \( -name target -o -name src-gen -o -name bin -o -name OSGI-INF -o -name '.?*' \
    -o -name pom.tycho -o -path 'bundles/*/test' \) -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum)
  product=$cache/product-${sum%% *}
}

# One build at a time. The lock is a symbolic link to its owner's process id.
lock_build() {
  mkdir -p "$cache" || fail "cannot write to $cache."
  waited=false
  until ln -s $$ "$cache/lock" 2>/dev/null; do
    [ -w "$cache" ] || fail "cannot write to $cache."
    owner=$(readlink "$cache/lock") || continue
    if kill -0 "$owner" 2>/dev/null; then
      $waited || echo "Waiting for another build of Headroom..." >&2
      waited=true
      sleep 1
    else
      rm -f "$cache/lock"
    fi
  done
  trap unlock_build EXIT
  trap 'exit 130' INT TERM HUP
}

unlock_build() {
  rm -f "$cache/lock"
  trap - EXIT INT TERM HUP
}

# Commands run from a copy, so that the next build cannot pull the files from under them.
# $1 is the build folder.
publish_product() {
  [ ! -d "$product" ] || return 0
  plugins=$(find "$root/releng/org.headroom.product/$1/products/headroom/$os/$ws/$arch" \
    -maxdepth 4 -type d -name plugins | head -n 1)
  [ -n "$plugins" ] || fail "the build left no product."
  find "$cache" -maxdepth 1 -name 'product-*' -mtime +1 -exec rm -rf {} +
  rm -rf "$cache/draft"
  cp -R "$(dirname "$plugins")" "$cache/draft"
  cp "$root/releng/org.headroom.product/launcher/headroom" "$cache/draft/"
  mv "$cache/draft" "$product"
}

# Builds without tests if the product is missing or stale.
ensure_product() {
  locate_product
  [ ! -d "$product" ] || return 0
  lock_build
  if [ ! -d "$product" ]; then
    find_maven
    echo "Building Headroom. The first time takes a few minutes..." >&2
    if ! (cd "$root" && "$mvn" -B -ntp clean package -Dmaven.test.skip=true -DskipTests \
      -Pcheckout "-Dheadroom.os=$os" "-Dheadroom.ws=$ws" "-Dheadroom.arch=$arch" \
      -pl releng/org.headroom.product -am) </dev/null >"$cache/build.log" 2>&1; then
      grep -F '[ERROR]' "$cache/build.log" | head -n 30 >&2
      fail "the build failed. See $cache/build.log"
    fi
    publish_product target/checkout
  fi
  unlock_build
}
