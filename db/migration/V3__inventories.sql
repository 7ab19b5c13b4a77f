CREATE TABLE block_inventory (
    world_id bigint  NOT NULL,
    pos      bigint  NOT NULL, -- packed as in block_field
    x        integer GENERATED ALWAYS AS (pos >> 40) STORED,
    y        integer GENERATED ALWAYS AS ((pos & 65535) - 32768) STORED,
    z        integer GENERATED ALWAYS AS (((pos >> 16) & 16777215) - 8388608) STORED,
    data     bytea   NOT NULL,
    PRIMARY KEY (world_id, pos)
);
CREATE INDEX block_inventory_by_column ON block_inventory (world_id, (x >> 4), (z >> 4));
