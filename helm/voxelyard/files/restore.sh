#!/usr/bin/env bash
# restore.sh FILE|latest: replaces the database that libpq's variables name with a dump in BACKUP_DIR, or changes nothing.
set -euo pipefail
shopt -s nullglob
cd "$BACKUP_DIR"

fail() {
    echo "$1" >&2
    exit 1
}

dumps=(voxelyard-*.dump)
dump=${1:-}
if [[ $dump == latest && ${#dumps[@]} -gt 0 ]]; then
    dump=${dumps[-1]}
fi
[[ -f $dump ]] || fail "Name a dump, or 'latest'. $BACKUP_DIR holds: ${dumps[*]:-none}"

# A running service would write its worlds in memory over the restored ones.
connections=$(psql --no-psqlrc --tuples-only --no-align --command \
    "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'voxelyard'")
((connections == 0)) || fail "Voxelyard is still connected to the database. Stop every replica first."

# pg_restore --clean would leave the tables that a later release added. COMMIT follows only a whole dump.
{
    echo 'SET client_min_messages = warning; BEGIN; DROP SCHEMA public CASCADE; CREATE SCHEMA public;'
    pg_restore --no-owner --no-privileges --file=- "$dump" && echo 'COMMIT; SET client_min_messages = error; ANALYZE;'
} | psql --no-psqlrc --quiet --set=ON_ERROR_STOP=1 --output=/dev/null || fail "$dump was not restored."
echo "Restored $dump"
