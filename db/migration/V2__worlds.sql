-- The tables that grow with a world have no foreign key to it, since each check would lock the world's row. Their
-- writers check the epoch in world_state instead, and deleted_world lists the worlds whose rows are still to be removed.

CREATE TABLE world (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name        text COLLATE "C" NOT NULL UNIQUE,
    generator   text        NOT NULL,
    seed        bigint      NOT NULL,
    min_y       integer     NOT NULL,
    max_y       integer     NOT NULL,
    grid        text        NOT NULL,
    is_public   boolean     NOT NULL,
    paused      boolean     NOT NULL,
    packs       text[]      NOT NULL,
    keep_loaded integer[]   NOT NULL, -- six numbers for each box: its lowest x, y, z, then its highest
    created     timestamptz NOT NULL DEFAULT now()
);

-- Every commit updates its world's row here, so the row is narrow, and its page has room for new versions.
CREATE TABLE world_state (
    world_id            bigint PRIMARY KEY REFERENCES world ON DELETE CASCADE,
    epoch               bigint      NOT NULL DEFAULT 0,
    revision            bigint      NOT NULL DEFAULT 0,
    checkpoint_revision bigint      NOT NULL DEFAULT 0,
    lease_until         timestamptz NOT NULL DEFAULT 'epoch',
    owner               uuid
) WITH (fillfactor = 20);

CREATE TABLE deleted_world (
    world_id bigint PRIMARY KEY
);

CREATE TABLE block_name (
    world_id bigint  NOT NULL REFERENCES world ON DELETE CASCADE,
    number   integer NOT NULL,
    name     text    NOT NULL,
    PRIMARY KEY (world_id, number)
);

CREATE TABLE world_pack (
    world_id   bigint  NOT NULL REFERENCES world ON DELETE CASCADE,
    load_order integer NOT NULL,
    pack_id    text    NOT NULL,
    hash       text    NOT NULL,
    PRIMARY KEY (world_id, load_order)
);

-- One row for each change set. The blob is the truth, and the other columns are there to search by.
CREATE TABLE journal (
    world_id bigint      NOT NULL,
    revision bigint      NOT NULL,
    time     timestamptz NOT NULL,
    changed  bigint      NOT NULL,
    min_x    integer, -- the bounds are null where no cell changed
    min_y    integer,
    min_z    integer,
    max_x    integer,
    max_y    integer,
    max_z    integer,
    actor    text        NOT NULL,
    data     bytea       NOT NULL,
    PRIMARY KEY (world_id, revision)
);

-- The columns that are stored, and so are never generated again.
CREATE TABLE world_column (
    world_id bigint  NOT NULL,
    sx       integer NOT NULL,
    sz       integer NOT NULL,
    PRIMARY KEY (world_id, sx, sz)
);

-- A stored column's section that has no row is air.
CREATE TABLE section (
    world_id bigint    NOT NULL,
    sx       integer   NOT NULL,
    sy       integer   NOT NULL,
    sz       integer   NOT NULL,
    blocks   integer[] NOT NULL, -- the numbers of the blocks that it holds
    data     bytea     NOT NULL,
    PRIMARY KEY (world_id, sx, sz, sy)
);

CREATE TABLE block_field (
    world_id    bigint  NOT NULL,
    pos         bigint  NOT NULL, -- x << 40 | (z + 2^23) << 16 | (y + 2^15)
    layout_hash bigint  NOT NULL,
    block       integer NOT NULL,
    x           integer GENERATED ALWAYS AS (pos >> 40) STORED,
    y           integer GENERATED ALWAYS AS ((pos & 65535) - 32768) STORED,
    z           integer GENERATED ALWAYS AS (((pos >> 16) & 16777215) - 8388608) STORED,
    data        bytea   NOT NULL, -- the layout and the bytes
    fields      jsonb   NOT NULL, -- the same for queries; the service never reads a value from it
    PRIMARY KEY (world_id, pos)
);
CREATE INDEX block_field_by_column ON block_field (world_id, (x >> 4), (z >> 4));
CREATE INDEX block_field_by_block ON block_field (world_id, block, pos);

CREATE TABLE world_record (
    world_id bigint NOT NULL,
    key_hash bytea  NOT NULL, -- of the kind and the name, which may be too long for an index
    kind     text   NOT NULL,
    name     text   NOT NULL,
    data     bytea  NOT NULL,
    PRIMARY KEY (world_id, key_hash)
);

-- Blobs arrive compressed.
ALTER TABLE journal ALTER data SET STORAGE EXTERNAL;
ALTER TABLE section ALTER data SET STORAGE EXTERNAL;
ALTER TABLE world_record ALTER data SET STORAGE EXTERNAL;
