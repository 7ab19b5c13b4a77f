#!/usr/bin/env bash
# Makes a world, builds a tower in it, measures the tower with a ray, and saves it as a .vox file.
# Usage: VOXELYARD_TOKEN=... examples/tower.sh WORLD
set -euo pipefail

world=${1:?Name the world to make}
url=${VOXELYARD_URL:-http://127.0.0.1:8080}
: "${VOXELYARD_TOKEN:?Set it to an admin token, such as the one in data/admin-token}"

# The token goes through a file descriptor, so that it does not show in the list of processes.
api() {
    curl --silent --show-error --fail-with-body --write-out '\n' \
        --header @<(echo "Authorization: Bearer $VOXELYARD_TOKEN") "${url%/}/api/v1$1" "${@:2}"
}

api /worlds --data "{\"name\": \"$world\", \"generator\": \"flat\"}"

# A batch is all or nothing. With the key, curl may repeat it: it happens once.
api "/worlds/$world/edits" --retry 5 --header "Idempotency-Key: tower-$RANDOM-$RANDOM-$$" --data '{"edits": [
    {"op": "fill", "from": [-2, 4, -2], "to": [2, 15, 2], "block": "base:brick"},
    {"op": "fill", "from": [-1, 4, -1], "to": [1, 14, 1], "block": "core:air"},
    {"op": "fill", "from": [0, 4, 2], "to": [0, 5, 2], "block": "core:air"},
    {"op": "set", "pos": [0, 16, 0], "block": "base:lamp"}
]}'

api "/worlds/$world/raycast" --data '{"start": [0.5, 100, 0.5], "direction": [0, -1, 0], "maxDistance": 100}'

api "/worlds/$world/export?format=vox&from=-2,4,-2&to=2,16,2" --output "$world.vox"
echo "Saved $world.vox. See the tower at ${url%/}/#/worlds/$world"
