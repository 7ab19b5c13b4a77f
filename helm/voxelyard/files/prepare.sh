#!/usr/bin/env bash
# Runs before the service, which would exit without its database and then wait out Kubernetes' back-off.
set -eu
trap 'exit 143' TERM

if [[ $CLUSTERED != true && $POD_NAME != *-0 ]]; then
    echo "This release runs one replica, and a second would contend for its worlds. Set replicaCount with Helm." >&2
    exit 1
fi

until timeout 5 bash -c ": </dev/tcp/$PGHOST/$PGPORT" 2>/dev/null; do
    echo "Waiting for PostgreSQL at $PGHOST:$PGPORT"
    sleep 2
done
