#!/usr/bin/env bash
# Dumps the database that libpq's variables name into BACKUP_DIR, and keeps the newest BACKUP_KEEP dumps.
set -euo pipefail
shopt -s nullglob
umask 077
cd "$BACKUP_DIR"

# An older pg_dump refuses the server. A newer one writes dumps that the server may refuse, which shows too late.
server=$(psql --no-psqlrc --tuples-only --no-align --command "SELECT current_setting('server_version_num')::int / 10000")
[[ $(pg_dump --version) =~ [0-9]+ ]]
if [[ ${BASH_REMATCH[0]} != "$server" ]]; then
    echo "The server is PostgreSQL $server, but pg_dump is ${BASH_REMATCH[0]}. Set database.majorVersion to $server." >&2
    exit 1
fi

# What a killed run left. One that is under way keeps its file fresh.
find . -maxdepth 1 -name 'voxelyard-*.partial' -mmin +60 -delete

name=voxelyard-$(date -u +%Y%m%dT%H%M%SZ)
trap 'rm -f "$name.partial"' EXIT
pg_dump --format=custom --compress=1 --lock-wait-timeout=10min --file="$name.partial"
# Only a dump that reads to its end may push an older one out.
pg_restore --file=/dev/null "$name.partial"
mv "$name.partial" "$name.dump"
sync .
echo "Wrote $name.dump"

dumps=(voxelyard-*.dump)
for ((index = 0; index < ${#dumps[@]} - BACKUP_KEEP; index++)); do
    rm --verbose "${dumps[index]}"
done
