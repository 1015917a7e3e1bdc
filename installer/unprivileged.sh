# shellcheck shell=bash
# Without root, Debian's packages are unpacked into the user's cache, and the tools are pointed there.

unpacked=${XDG_CACHE_HOME:-$HOME/.cache}/plumbline-packages
sysroot=$unpacked/root
libraries=usr/lib/$(uname -m)-linux-gnu

is_unpacked() {
  grep -qxF "$1" "$unpacked/names" 2>/dev/null
}

unpack_for_this_user() {
  say "no root rights: unpacking into $unpacked"
  mkdir -p "$unpacked"/{lists,cache/archives}/partial "$sysroot"/usr/{bin,include,lib,lib64}
  local apt=(apt-get -qq -o Dir::State::Lists="$unpacked/lists" -o Dir::Cache="$unpacked/cache"
    -o Debug::NoLocking=1)
  "${apt[@]}" update || say "the package lists could not all be updated"
  "${apt[@]}" install --download-only --no-install-recommends "$@"
  local folder package
  for folder in bin lib lib64; do ln -sfn "usr/$folder" "$sysroot/$folder"; done
  for package in "$unpacked"/cache/archives/*.deb; do
    [[ -f $package ]] || continue
    dpkg-deb --fsys-tarfile "$package" | tar -x --keep-directory-symlink -C "$sysroot"
    rm "$package"
  done
  complete_sysroot
  printf '%s\n' "$@" >>"$unpacked/names"
}

# Links in what the system already has, so that the compiler sees one whole tree.
complete_sysroot() {
  local folder link target
  for folder in usr/include usr/lib/gcc usr/lib64 "$libraries"; do
    [[ -d /$folder ]] || continue
    mkdir -p "$sysroot/$folder"
    cp -rsn "/$folder/." "$sysroot/$folder" 2>/dev/null || true
  done
  while IFS= read -r -d '' link; do
    target=$(readlink "$link")
    if [[ $target == /* && -e $sysroot$target ]]; then ln -sfn "$sysroot$target" "$link"; fi
  done < <(find "$sysroot/usr" -xtype l -print0)
}

use_unpacked_packages() {
  [[ -f $unpacked/names ]] || return 0
  export PATH=$sysroot/usr/bin:$PATH
  export LD_LIBRARY_PATH=$sysroot/$libraries:$sysroot/usr/lib:$sysroot/$libraries/blas:$sysroot/$libraries/lapack
  export CMAKE_PREFIX_PATH=$sysroot/usr
  export CXX=g++ CXXFLAGS=--sysroot=$sysroot
  export QT_PLUGIN_PATH=$sysroot/$libraries/qt6/plugins LIBGL_DRIVERS_PATH=$sysroot/$libraries/dri
  export FONTCONFIG_FILE=$unpacked/fonts.conf
  echo "<fontconfig><include ignore_missing='yes'>/etc/fonts/fonts.conf</include>" \
    "<dir>$sysroot/usr/share/fonts</dir><cachedir>$unpacked/fonts</cachedir></fontconfig>" >"$FONTCONFIG_FILE"
  [[ -d /usr/share/X11/xkb ]] || export XKB_CONFIG_ROOT=$sysroot/usr/share/X11/xkb
}
