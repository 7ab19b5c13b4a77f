-- How far the background has indexed a world's journal, and what the rows up to there take.
CREATE TABLE journal_state (
    world_id         bigint PRIMARY KEY REFERENCES world ON DELETE CASCADE,
    indexed_revision bigint NOT NULL DEFAULT 0,
    bytes            bigint NOT NULL DEFAULT 0,
    pruned_time      timestamptz -- of the newest change set that was pruned
);

-- For each change set and each column that it touched: the bounds of the cells that it changed there.
CREATE TABLE journal_column (
    world_id bigint  NOT NULL,
    revision bigint  NOT NULL,
    sx       integer NOT NULL,
    sz       integer NOT NULL,
    min_x    integer NOT NULL,
    min_y    integer NOT NULL,
    min_z    integer NOT NULL,
    max_x    integer NOT NULL,
    max_y    integer NOT NULL,
    max_z    integer NOT NULL,
    PRIMARY KEY (world_id, sx, sz, revision)
);
CREATE INDEX journal_column_by_revision ON journal_column (world_id, revision);

ALTER TABLE token ADD box integer[]; -- its lowest x, y, z, then its highest; null: everywhere

ALTER TABLE pack_archive ADD unused_since timestamptz; -- when it was first seen with no offer and no world
