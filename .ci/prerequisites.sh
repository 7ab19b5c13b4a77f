# shellcheck shell=bash
# Checks for the tools that ./run and ./check need. Each names what is missing or too old, and exits.

fail() {
    echo "$1" >&2
    exit 1
}

has() {
    command -v "$1" >/dev/null
}

# The JDK is the one that Maven takes: JAVA_HOME's, or else the PATH's.
jdk_program() {
    echo "${JAVA_HOME:+$JAVA_HOME/bin/}$1"
}

# require NAME MAJOR MINOR HINT PROGRAM [ARGUMENT...]: the program must print a version of at least MAJOR.MINOR.
require() {
    local name=$1 major=$2 minor=$3 hint=$4 printed
    shift 4
    local need="Voxelyard needs $name $major.$minor or newer"
    has "$1" || fail "$need, and there is no '$1'. $hint"
    # These variables change what a program prints around its version.
    printed=$(JAVA_TOOL_OPTIONS='' JDK_JAVA_OPTIONS='' _JAVA_OPTIONS='' MAVEN_ARGS='' "$@" 2>&1) || true
    [[ $printed =~ (version\ \"|javac\ |Maven\ |^v)([0-9]+)(\.([0-9]+))? ]] ||
        fail "$need, and '$*' prints no version. $hint"
    local found_major=${BASH_REMATCH[2]} found_minor=${BASH_REMATCH[4]:-0}
    ((found_major > major || (found_major == major && found_minor >= minor))) ||
        fail "$need, and '$1' is $found_major.$found_minor. $hint"
}

require_java() {
    require Java 17 0 "Install a JDK (Debian: default-jdk-headless), or set JAVA_HOME." "$(jdk_program java)" -version
}

require_build_tools() {
    require "the JDK" 17 0 "Install one (Debian: default-jdk-headless), or set JAVA_HOME." "$(jdk_program javac)" -version
    require Maven 3 8 "Install it (Debian: maven)." mvn --batch-mode --version
    require Node.js 20 19 "Install it from nodejs.org, or on Debian 13 and later the package nodejs." node --version
    has npm || fail "Voxelyard needs npm, and there is no 'npm'. Install it (Debian: npm)."
}
