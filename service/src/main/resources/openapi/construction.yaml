getBlockHierarchy:
  errors: []
  reply:
    ButtonPanel: FunctionalBlock
    CargoContainer: TerminalBlock
    CubeBlock: Block
    Door: DoorBase
    DoorBase: FunctionalBlock
    ExtendedPistonBase: PistonBase
    FueledPowerProducer: FunctionalBlock
    FunctionalBlock: TerminalBlock
    PistonBase: FunctionalBlock
    PistonTop: Block
    Reactor: FueledPowerProducer
    TerminalBlock: Block

grindBlock:
  errors: [outside-box, not-found, invalid-value, not-possible]
  path: {x: 5, y: 4, z: 4}
  request: {player: 0}
  reply:
    amount: 1
    hits: 1
    integrity: 1340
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
    revision: 14
    changed: 1

setInstance:
  errors: [outside-box, invalid-value, not-possible]
  path: {x: 5, y: 4, z: 4}
  request: {integrity: 1500, properties: {customName: Airlock}}
  reply:
    instance:
      id: "18446750121023799300"
      class: DoorBase
      definitionId: {id: MyObjectBuilder_Door, type: Hatch}
      integrity: 1500
      buildIntegrity: 1600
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
    revision: 13
    changed: 1

useBlock:
  errors: [outside-box, invalid-value, not-possible]
  path: {x: 5, y: 4, z: 4}
  request: {index: 0}
  reply:
    action: 1
    instance:
      id: "18446750121023799300"
      class: DoorBase
      definitionId: {id: MyObjectBuilder_Door, type: Hatch}
      integrity: 1600
      buildIntegrity: 1600
      maxIntegrity: 1600
      functional: true
      working: true
      useObjects:
        - {index: 0, name: MyUseObjectAirtightDoors, supportedActions: 3, primaryAction: 1, secondaryAction: 2}
      mountPoints:
        - {pos: [5.5, 4, 4.5], normal: [0, -1, 0], start: [5, 4, 4], end: [6, 4, 5], enabled: true, default: true}
      properties:
        customData: ""
        customName: Hatch
        showInInventory: true
        showInTerminal: true
        showOnHUD: false
        enabled: true
        anyoneCanUse: true
        open: true
        opened: true
    revision: 11
    changed: 1

weldBlock:
  errors: [outside-box, not-found, invalid-value, not-possible]
  path: {x: 5, y: 4, z: 4}
  request: {tool: Welder4, hits: 4}
  reply:
    amount: 2.5
    hits: 4
    integrity: 1600
    instance:
      id: "18446750121023799300"
      class: DoorBase
      definitionId: {id: MyObjectBuilder_Door, type: Hatch}
      integrity: 1600
      buildIntegrity: 1600
      maxIntegrity: 1600
      functional: true
      working: true
      useObjects:
        - {index: 0, name: MyUseObjectAirtightDoors, supportedActions: 3, primaryAction: 1, secondaryAction: 2}
      mountPoints:
        - {pos: [5.5, 4, 4.5], normal: [0, -1, 0], start: [5, 4, 4], end: [6, 4, 5], enabled: true, default: true}
      properties:
        customData: ""
        customName: Hatch
        showInInventory: true
        showInTerminal: true
        showOnHUD: false
        enabled: true
        anyoneCanUse: true
        open: false
        opened: false
    revision: 10
    changed: 1

getConstruction:
  errors: []
  reply: {grid: large, cellMetres: 2.5, welderSpeedMultiplier: 3, grinderSpeedMultiplier: 1, revision: 15}

setConstruction:
  errors: [invalid-value]
  request: {welderSpeedMultiplier: 3, grinderSpeedMultiplier: 1}
  reply: {grid: large, cellMetres: 2.5, welderSpeedMultiplier: 3, grinderSpeedMultiplier: 1, revision: 15}
