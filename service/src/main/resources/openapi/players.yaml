listPlayers:
  errors: []
  reply:
    items:
      - id: 0
        name: bot
        pos: [4.5, 5, 6.5]
        look: [0, 90]
        velocity: [0, 0, 0]
        sneaking: false
        slot: 0
        flight: true
        noclip: false
        infiniteItems: true
        instantDestruction: true
        suspended: false
        loadingChunks: false
        reach: 12
        spawnPoint: [4.5, 4.9, 4.5]
        size: [0.6, 1.8, 0.6]
        eye: [4.5, 5.7, 6.5]
        inventoryId: 1
        inventory: [{item: "base:brick.item", count: 20, data: null}]
        entity: 1
        target: null
        targetBlock: null
        targetUseObject: null
        present: true
        grounded: false
        teleports: 0
        drivable: true
        revision: 22
    next: null

createPlayer:
  errors: [invalid-value, out-of-bounds]
  request: {name: bot, pos: [4.5, 4.9, 4.5], loadingChunks: false}
  reply:
    id: 0
    name: bot
    pos: [4.5, 4.9, 4.5]
    look: [0, 0]
    velocity: [0, 0, 0]
    sneaking: false
    slot: 0
    flight: false
    noclip: false
    infiniteItems: true
    instantDestruction: true
    suspended: false
    loadingChunks: false
    reach: 10
    spawnPoint: [4.5, 4.9, 4.5]
    size: [0.6, 1.8, 0.6]
    eye: [4.5, 5.6, 4.5]
    inventoryId: 1
    inventory: [{item: "core:empty", count: 0, data: null}]
    entity: 1
    target: null
    targetBlock: null
    targetUseObject: null
    present: true
    grounded: true
    teleports: 0
    drivable: true
    revision: 1

deletePlayer:
  errors: [not-found]

getPlayer:
  errors: [not-found]
  reply:
    id: 0
    name: bot
    pos: [4.5, 5, 6.5]
    look: [0, 90]
    velocity: [0, 0, 0]
    sneaking: false
    slot: 0
    flight: true
    noclip: false
    infiniteItems: true
    instantDestruction: true
    suspended: false
    loadingChunks: false
    reach: 12
    spawnPoint: [4.5, 4.9, 4.5]
    size: [0.6, 1.8, 0.6]
    eye: [4.5, 5.7, 6.5]
    inventoryId: 1
    inventory: [{item: "base:brick.item", count: 20, data: null}]
    entity: 1
    target: null
    targetBlock: null
    targetUseObject: null
    present: true
    grounded: false
    teleports: 0
    drivable: true
    revision: 22

updatePlayer:
  errors: [not-found, invalid-value, out-of-bounds, not-possible]
  request: {flight: true, reach: 12}
  reply:
    id: 0
    name: bot
    pos: [4.5, 4.9, 4.5]
    look: [-90, -60]
    velocity: [0, 0, 0]
    sneaking: false
    slot: 0
    flight: true
    noclip: false
    infiniteItems: true
    instantDestruction: true
    suspended: false
    loadingChunks: false
    reach: 12
    spawnPoint: [4.5, 4.9, 4.5]
    size: [0.6, 1.8, 0.6]
    eye: [4.5, 5.6, 4.5]
    inventoryId: 1
    inventory: [{item: "base:brick.item", count: 20, data: null}]
    entity: 1
    target: {block: "station:Door.Hatch", pos: [5, 4, 4], point: [5, 4.734, 4.5], normal: [-1, 0, 0]}
    targetBlock:
      block: "station:Door.Hatch"
      pos: [5, 4, 4]
      origin: [5, 4, 4]
      instance:
        id: "18446750121023799300"
        class: DoorBase
        definitionId: {id: MyObjectBuilder_Door, type: Hatch}
        integrity: 1340
        buildIntegrity: 1440
        maxIntegrity: 1600
        functional: true
        working: true
        useObjects:
          - {index: 0, name: MyUseObjectAirtightDoors, supportedActions: 3, primaryAction: 1, secondaryAction: 2}
        mountPoints:
          - {pos: [5.5, 4, 4.5], normal: [0, -1, 0], start: [5, 4, 4], end: [6, 4, 5], enabled: true, default: true}
        properties:
          customData: ""
          customName: Airlock
          showInInventory: true
          showInTerminal: true
          showOnHUD: false
          enabled: true
          anyoneCanUse: true
          open: false
          opened: false
    targetUseObject:
      index: 0
      name: MyUseObjectAirtightDoors
      supportedActions: 3
      primaryAction: 1
      secondaryAction: 2
    present: true
    grounded: true
    teleports: 0
    drivable: true
    revision: 20

attackAsPlayer:
  errors: [outside-box, not-found, invalid-value, not-possible, out-of-bounds]
  request: {look: [0, 90]}
  reply:
    result: none
    reason: "It looks at no entity within its reach"
    target: null
    revision: 22
    changed: 0
    cells: []

breakAsPlayer:
  errors: [outside-box, not-found, invalid-value, not-possible, out-of-bounds]
  request: {lookAt: [4.5, 4, 9.5], slot: 0, sneaking: false}
  reply:
    result: broken
    target: {block: "base:brick", pos: [4, 4, 9], point: [4.5, 4.283, 9], normal: [0, 0, -1]}
    revision: 22
    changed: 1
    cells: [{pos: [4, 4, 9], block: "core:air", state: 0}]

movePlayer:
  errors: [not-found, invalid-value, not-possible, out-of-bounds]
  request: {pos: [4.5, 5, 6.5], look: [0, 0], velocity: [0, 0, 0], sneaking: false, slot: 0, teleports: 0}
  reply: {pos: [4.5, 5, 6.5], corrected: false, grounded: false, teleports: 0}

pickAsPlayer:
  errors: [outside-box, not-found, invalid-value, not-possible, out-of-bounds, unknown-item]
  request: {item: "base:brick.item"}
  reply: {result: picked, target: null, revision: 20, changed: 0, cells: []}

useAsPlayer:
  errors: [outside-box, not-found, invalid-value, not-possible, out-of-bounds]
  request: {lookAt: [4.5, 4, 9.5], slot: 0, sneaking: false}
  reply:
    result: placed
    target: {block: "base:grass_block", pos: [4, 3, 9], point: [4.5, 4, 9.5], normal: [0, 1, 0]}
    revision: 21
    changed: 1
    cells: [{pos: [4, 4, 9], block: "base:brick", state: 0}]
