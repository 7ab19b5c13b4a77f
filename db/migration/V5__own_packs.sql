-- The pack versions that an imported world runs in place of the server's current ones: an id, then its hash, for each.
ALTER TABLE world ADD own_packs text[] NOT NULL DEFAULT '{}';
