# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Debian's packages of any suite and architecture, without installing them. They
# come from this machine's own mirrors, and its apt is left as it is. lib.sh
# sources this.
#
# An ARCHIVE is SUITE/ARCH, such as trixie/arm64, or ARCH for this machine's suite.

host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# Where the newest kernels are.
BACKPORTS=trixie-backports

# The series of the newest kernel in Debian's backports, such as 7.3.
newest_series() {
	depends "$BACKPORTS/$(dpkg --print-architecture)" linux-source '^linux-source-' | sed 's/.*-//'
}

# The major version of this machine's libgpiod.
host_libgpiod() {
	[[ $(host_suite) == bookworm ]] && echo 1 || echo 2
}

# debian_sources SUITE: this machine's Debian sources with the suite changed, as
# the lines of a sources.list.
debian_sources() {
	apt-get indextargets --no-release-info 'Identifier: Packages' 'Component: main' |
		awk -v ours="^($(host_suite)|(old)*stable)" -v suite="$1" '
			$1 == "Release:" { release = $2 }
			# Backports have no updates of their own.
			$1 == "Repo-URI:" && release ~ ours (suite ~ /-/ ? "$" : "(-updates|-security)?$") {
				sub(ours, suite, release)
				print "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]",
					$2, release, "main"
			}' | sort -u | grep . || die "apt has no source of Debian $(host_suite)"
}

# apt_state ARCHIVE: print the configuration file of an apt that knows that
# archive alone, and has nothing installed. Its lists are at most an hour old.
apt_state() (
	local arch=${1#*/} suite dir

	[[ $1 == */* ]] && suite=${1%/*} || suite=$(host_suite)
	dir=$CACHE/apt-$suite-$arch
	lock "${dir##*/}"
	if [[ ! $(find "$dir/updated" -mmin -60 2>/dev/null) ]]; then
		need debian-archive-keyring
		mkdir -p "$dir"/{lists,archives}/partial "$dir/none"
		debian_sources "$suite" >"$dir/sources.list" || exit
		cat >"$dir/apt.conf" <<-END
		#clear APT::Architectures;
		#clear APT::Default-Release;
		#clear APT::Update;
		APT { Architecture "$arch"; Architectures { "$arch"; }; Sandbox::User "$(id -un)"; };
		Acquire::Languages "none";
		Dir::State "$dir";
		Dir::State::status "/dev/null";
		Dir::Cache "$dir";
		Dir::Cache::pkgcache "pkgcache.bin";
		Dir::Etc { SourceList "$dir/sources.list"; SourceParts "$dir/none"; };
		Dir::Etc { Preferences "$dir/none/preferences"; PreferencesParts "$dir/none"; };
		END
		if apt-get -c "$dir/apt.conf" -qq --error-on=any update >&2; then
			touch "$dir/updated"
		else
			say "Going on with the package lists that did arrive"
		fi
	fi
	echo "$dir/apt.conf"
)

# debian_apt ARCHIVE get|cache ARGUMENT...: apt-get or apt-cache on that archive.
debian_apt() {
	local config

	config=$(apt_state "$1") && "apt-$2" -c "$config" "${@:3}"
}

# depends ARCHIVE PACKAGE PATTERN: those of the package's dependencies that match.
depends() {
	debian_apt "$1" cache depends --important "$2" |
		awk -v want="$3" '$1 ~ /Depends:/ && $2 ~ want { print $2 }' | grep . ||
		die "$2 of $1 depends on nothing like $3"
}

# download ARCHIVE DIR PACKAGE[=VERSION]...: put them in DIR, and unpack them in
# DIR/root. Dependencies are not followed.
download() (
	local archive=$1 dir=$2 deb

	shift 2
	say "Fetching for $archive: $*"
	mkdir -p "$dir/root" && cd "$dir" || exit
	debian_apt "$archive" get -qq download "$@" >&2 || die "could not download $*"
	for deb in *.deb; do
		dpkg-deb -x "$deb" root || exit
	done
)

# debs ARCHIVE PACKAGE[=VERSION]...: download them into the cache, unless they
# are there, and print the directory.
debs() (
	local dir

	dir=$CACHE/debs-$(echo "$(host_suite) $*" | sha256sum | cut -c1-12)
	lock "${dir##*/}"
	if [[ ! -d $dir ]]; then
		rm -rf "$dir.part"
		download "$1" "$dir.part" "${@:2}" || exit
		mv "$dir.part" "$dir"
	fi
	echo "$dir"
)
