# shellcheck shell=bash
# Shared by the commands in this folder, which source it from the repository's root.
# shellcheck source=.ci/prerequisites.sh
source .ci/prerequisites.sh
require_build_tools
# shellcheck disable=SC2034 # for the commands
java=$(jdk_program java)

# build MODULE ARGUMENT...: runs Maven, and prints the class path of the module in that folder.
build() {
    local module=$1
    shift
    mvn -B -q "$@" dependency:build-classpath -Dmdep.includeScope=runtime -Dmdep.outputFile=target/classpath.txt >&2 || return
    echo "$module/target/classes:$(cat "$module/target/classpath.txt")"
}

# Other modules' tests depend on the service's, so Maven must compile those too.
build_classes() {
    build benchmarks -pl benchmarks -am -Dviewer.skip test-compile
}
