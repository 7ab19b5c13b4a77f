-- What the replicas of a cluster agree on through the database. A single replica leaves both tables empty.

-- At most one row: the cluster that runs on this database. Its members renew it, and no other is founded meanwhile.
CREATE TABLE cluster_lease (
    sole        boolean     PRIMARY KEY DEFAULT true CHECK (sole),
    generation  bigint      NOT NULL,
    contact     text        NOT NULL, -- the member that renewed it last
    lease_until timestamptz NOT NULL
);

-- The pack ids in each replica's packs folder. A pack is withdrawn when no folder holds it.
CREATE TABLE folder_pack (
    replica text NOT NULL,
    pack_id text COLLATE "C" NOT NULL,
    PRIMARY KEY (replica, pack_id)
);
