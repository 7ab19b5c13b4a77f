exportBox:
  errors: [limit-exceeded, invalid-value, out-of-bounds, script-error]
  query: {format: schem, from: "0,4,0", to: "2,5,0"}

importFile:
  errors: [outside-box, invalid-value, out-of-bounds, unsupported-file, damaged-file, script-error]
  query: {at: "0,4,8"}
  reply:
    revision: 5
    changed: 6
    dryRun: false
    format: schem
    size: [3, 2, 1]
    blocks: 6
    from: [0, 4, 8]
    to: [2, 5, 8]
    frames: 1
    placeholders: 0
    unmapped: []
    addedPacks: []
    notes: []
