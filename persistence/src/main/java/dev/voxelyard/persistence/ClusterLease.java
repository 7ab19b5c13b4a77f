package dev.voxelyard.persistence;

import java.time.Duration;

/**
 * The lock that keeps a second cluster off a database. Each founding starts a new generation, and only the members of
 * the newest can renew the lease.
 */
public final class ClusterLease {
    private final Database database;
    private final Duration term;

    public ClusterLease(Database database, Duration term) {
        this.database = database;
        this.term = term;
    }

    /** Gives the cluster that holds the lease. If none does, the caller founds the next. */
    public Holder foundOrFind(String replica) {
        return database.separately(sql -> sql.first(
                        """
                INSERT INTO cluster_lease (generation, contact, lease_until)
                VALUES (1, ?, clock_timestamp() + ? * interval '1 millisecond')
                ON CONFLICT (sole) DO UPDATE
                SET generation = cluster_lease.generation + 1, contact = excluded.contact, lease_until = excluded.lease_until
                WHERE cluster_lease.lease_until < clock_timestamp()
                RETURNING generation
                """, row -> new Holder(row.getLong(1), replica, true), replica, term.toMillis())
                .or(() -> sql.first(
                        "SELECT generation, contact FROM cluster_lease",
                        row -> new Holder(row.getLong(1), row.getString(2), false)))
                .orElseThrow());
    }

    /** False if another cluster has been founded since. */
    public boolean renew(long generation, String member) {
        return database.separately(sql -> sql.update("""
                UPDATE cluster_lease SET contact = ?, lease_until = clock_timestamp() + ? * interval '1 millisecond'
                WHERE generation = ?
                """, member, term.toMillis(), generation)) > 0;
    }

    /** Lets the next cluster be founded at once. */
    public void release(long generation) {
        database.separately(
                sql -> sql.update("UPDATE cluster_lease SET lease_until = 'epoch' WHERE generation = ?", generation));
    }

    /**
     * The cluster that holds the lease.
     *
     * @param contact the address of one of the cluster's members
     * @param isNew whether the call that gave this founded the cluster
     */
    public record Holder(long generation, String contact, boolean isNew) {}
}
