#!/bin/sh
# Makes a world, writes a block, reads it back, and deletes the world.
set -eu

call() {
    method=$1 path=$2
    shift 2
    curl --silent --show-error --fail-with-body --max-time 60 --request "$method" "$URL/api/v1/$path" \
        --header "Authorization: Bearer $TOKEN" --header 'Content-Type: application/json' --write-out '\n' "$@"
}

curl --silent --show-error --fail --max-time 10 --retry 30 --retry-delay 2 --retry-all-errors --write-out '\n' \
    "$URL/actuator/health/readiness"

world=helm-test-$(date +%s)
call POST worlds --data "{\"name\": \"$world\", \"generator\": \"empty\"}"
trap 'call DELETE "worlds/$world"' EXIT
call PUT "worlds/$world/blocks/1/2/3" --data '{"block": "base:stone"}'
call GET "worlds/$world/blocks/1/2/3" | grep '"block":"base:stone"'
echo "A block was written and read back."
