importWorldArchive:
  errors: [world-exists, invalid-value, archive-invalid, unknown-pack, pack-invalid, unknown-generator, overloaded]
  query: {name: island}
  reply:
    name: island
    packs: [base]
    ownPacks: []
    generator: empty
    seed: 455672037169990
    visibility: private
    minY: 0
    maxY: 255
    grid: large
    paused: false
    keepLoaded: []
    created: "2026-05-04T09:30:00Z"
    revision: 5
    spawn: [0, 0, 0]
    notes: []

listWorlds:
  errors: []
  reply:
    items:
      - name: island
        packs: [base, workshop]
        ownPacks: []
        generator: empty
        seed: 42
        visibility: private
        minY: 0
        maxY: 31
        grid: large
        paused: false
        keepLoaded: []
        created: "2026-05-04T09:30:00Z"
        revision: 0
    next: null

createWorld:
  errors:
    [world-not-found, world-exists, invalid-value, unknown-pack, pack-invalid, unknown-generator, not-possible,
     damaged-data, overloaded]
  request: {name: island, generator: terrain, seed: 42}
  reply:
    name: island
    packs: [base]
    ownPacks: []
    generator: terrain
    seed: 42
    visibility: private
    minY: 0
    maxY: 255
    grid: large
    paused: false
    keepLoaded: []
    created: "2026-05-04T09:30:00Z"
    revision: 0
    spawn: [0, 68, 0]

deleteWorld:
  errors: []

getWorld:
  errors: []
  reply:
    name: island
    packs: [base]
    ownPacks: []
    generator: empty
    seed: "-9223372036854775807"
    visibility: public
    minY: 0
    maxY: 31
    grid: large
    paused: true
    keepLoaded: [{from: [1, 1, 1], to: [1, 1, 1]}]
    created: "2026-05-04T09:30:00Z"
    revision: 1
    spawn: [0, 0, 0]

updateWorld:
  errors: [invalid-value, unknown-pack, pack-invalid, not-possible]
  request: {paused: true, visibility: public}
  reply:
    name: island
    packs: [base]
    ownPacks: []
    generator: empty
    seed: "-9223372036854775807"
    visibility: public
    minY: 0
    maxY: 31
    grid: large
    paused: true
    keepLoaded: [{from: [1, 1, 1], to: [1, 1, 1]}]
    created: "2026-05-04T09:30:00Z"
    revision: 1
    spawn: [0, 0, 0]

getWorldArchive:
  errors: [forbidden]

getMap:
  errors: [script-error]
