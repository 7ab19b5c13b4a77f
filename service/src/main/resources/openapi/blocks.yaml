listBlockTypes:
  errors: []
  reply:
    items:
      - name: "base:brick"
        pack: base
        caption: Bricks
        model: block
        rotation: none
        size: [1, 1, 1]
        material: "base:stone"
        hitboxes: [[0, 0, 0, 1, 1, 1]]
        emission: [0, 0, 0]
        fields: {}
        categories: []
        forms: []
        properties: {caption: Bricks, material: "base:stone", texture: brick, "base:durability": 10.5}
    next: null

getBox:
  errors: [limit-exceeded, out-of-bounds, revision-unknown, revision-gone, script-error]
  query: {from: "0,3,0", to: "2,4,1"}
  reply:
    from: [0, 3, 0]
    to: [2, 4, 1]
    revision: 8
    palette:
      - {block: "base:planks", state: 0}
      - {block: "base:brick", state: 0}
      - {block: "base:glass", state: 0}
      - {block: "core:air", state: 0}
      - {block: "workshop:meter", state: 512}
    cells: [0, 0, 1, 0, 0, 0, 2, 3, 3, 3, 4, 2]

getBlock:
  errors: [revision-unknown, revision-gone]
  reply:
    pos: [1, 4, 1]
    block: "workshop:meter"
    state: 512
    rotation: 0
    userBits: 2
    variant: 0
    origin: [1, 4, 1]
    fields: {label: "", level: 7, ratio: 0, samples: [0, 0, 0], total: 0}
    inventory: [{item: "core:empty", count: 0, data: null}]
    placeholder: false
    revision: 3

setBlock:
  errors: [outside-box, unknown-block, invalid-value, not-possible, unknown-field, field-value]
  request: {block: "workshop:meter", userBits: 2, fields: {level: 3}}
  reply:
    revision: 2
    changed: 1
    cells:
      - pos: [1, 4, 1]
        block: "workshop:meter"
        state: 512
        fields: {label: "", level: 3, ratio: 0, samples: [0, 0, 0], total: 0}

destructBlock:
  errors: [outside-box, not-found, not-possible]
  path: {x: 3, y: 4, z: 3}
  request: {player: 0}
  reply: {revision: 5, changed: 1, cells: [{pos: [3, 4, 3], block: "core:air", state: 0}]}

setFields:
  errors: [outside-box, unknown-field, field-value, not-possible]
  request: {level: 7}
  reply:
    revision: 3
    changed: 1
    cells:
      - pos: [1, 4, 1]
        block: "workshop:meter"
        state: 512
        fields: {label: "", level: 7, ratio: 0, samples: [0, 0, 0], total: 0}

interactWithBlock:
  errors: [outside-box, not-found, not-possible]
  path: {x: 3, y: 4, z: 3}
  request: {player: 0}
  reply: {revision: 4, changed: 0, cells: [], handled: false}

placeBlock:
  errors: [outside-box, not-found, unknown-block, invalid-value, not-possible]
  path: {x: 3, y: 4, z: 3}
  request: {block: "base:torch", face: [0, 1, 0]}
  reply: {revision: 4, changed: 1, cells: [{pos: [3, 4, 3], block: "base:torch", state: 4}]}

applyEdits:
  errors:
    [outside-box, expectation-failed, out-of-bounds, unknown-block, invalid-value, not-possible, unknown-field,
     field-value, script-error]
  request:
    edits:
      - {op: fill, from: [0, 3, 0], to: [2, 3, 1], block: "base:planks"}
      - {op: replace, from: [2, 3, 0], to: [2, 3, 0], match: "base:planks", block: "base:brick"}
      - {op: set, pos: [0, 4, 0], block: "base:glass"}
      - {op: copy, from: [0, 4, 0], to: [0, 4, 0], at: [2, 4, 1]}
      - {op: expect, pos: [2, 4, 1], block: "base:glass"}
  reply: {revision: 8, changed: 8}

searchFields:
  errors: [unknown-block, unknown-field, field-value]
  query: {block: "workshop:meter", field: level, equals: "7"}
  reply:
    items:
      - pos: [1, 4, 1]
        block: "workshop:meter"
        state: 512
        rotation: 0
        userBits: 2
        variant: 0
        origin: [1, 4, 1]
        fields: {label: "", level: 7, ratio: 0, samples: [0, 0, 0], total: 0}
        inventory: [{item: "core:empty", count: 0, data: null}]
        placeholder: false
        revision: 3
    next: null

getHeightmap:
  errors: [limit-exceeded, script-error]
  query: {from: [2, 1], to: [0, 0]}
  reply: {from: [0, 0], to: [2, 1], revision: 8, heights: [4, 3, 3, 3, 4, 4]}

castRay:
  errors: [invalid-value, unknown-block, script-error]
  request: {start: [0.5, 20, 0.5], maxDistance: 32, filter: ["base:glass"], direction: [0, -1, 0]}
  reply:
    hit: {block: "base:planks", pos: [0, 3, 0], point: [0.5, 4, 0.5], normal: [0, 1, 0], distance: 16}
    revision: 8

openSocket:
  errors: [foreign-origin, limit-exceeded]

listUnknownBlocks:
  errors: [forbidden]
  reply: {items: [{block: "workshop:meter", count: 1}], next: null}

replaceUnknownBlock:
  errors: [unknown-block, invalid-value, not-possible]
  request: {block: "base:stone", state: 0, match: "workshop:meter"}
  reply: {revision: 2, changed: 1}
