# The other files of this folder have an entry for each route, under the name of its controller method:
#   errors:      its codes, beyond those that ErrorResponses gives every route of its form
#   path, query: examples of its parameters, by name
#   request:     an example of its JSON body
#   reply:       an example of its JSON reply
# After a change, run ./renew-openapi.

# Examples of the parameters that many routes have.
path: {name: island, x: 1, y: 4, z: 1, id: 1, entity: 2, hash: 5f0c1e7a9b3d2486}

# The members of each error code's example.
problems:
  malformed: {detail: "The request needs a JSON body, and has none."}
  outside-box:
    detail: "The write reaches 70,4,0, but the token is confined to the box from 0,0,0 to 63,255,63. Nothing was changed."
    box: {from: [0, 0, 0], to: [63, 255, 63]}
  not-found: {detail: "The world has no player 1."}
  world-not-found: {detail: "There is no world 'island', or it is private and needs a token with a role on it."}
  conflict: {detail: "Entity 1 is the body of player 0. Change the player instead."}
  world-exists: {detail: "There is a world 'island' already. Pick another name."}
  expectation-failed: {detail: "edits[1] expects core:air at 1,1,1, but base:stone is there. Nothing was changed."}
  limit-exceeded:
    detail: >-
      The x or z of 1000001,0,0 is too far out; the limit is 1,000,000 cells from zero
      (the setting VOXELYARD_LIMITS_COORDINATE).
    limit: 1000000
    setting: VOXELYARD_LIMITS_COORDINATE
  unsupported-media-type: {detail: "The Content-Type is 'text/xml'. Send application/json."}
  range-not-satisfiable: {detail: "The range lies outside the file's 176444 bytes."}
  invalid-value: {detail: "Slot 40 is out of range: the inventory has 40 slots, counted from 0."}
  unknown-block: {detail: "This world has no block 'base:ston'. The nearest names: base:stone, base:sand, base:wood."}
  unknown-item: {detail: "The world has no item 'base:brik.item'. The nearest names: base:brick.item, base:dirt.item."}
  unknown-entity: {detail: "No pack of this world defines the entity type 'base:dorp'; did you mean 'base:drop'?"}
  unknown-sound: {detail: "The world's packs have no sound 'steps/ston'. The nearest names: steps/stone, steps/snow."}
  unknown-field: {detail: "base:stone has no field 'level'. It has no fields at all."}
  field-value: {detail: "'high' does not fit the int8 field 'level', which takes a whole number from -128 to 127."}
  unknown-pack:
    detail: "There is no pack 'bsae'; did you mean 'base'? GET /api/v1/packs lists the packs, and POST adds one."
  pack-invalid: {detail: "The generator 'hills:plain' fails: hills:generators/plain.files/script.lua:1: unfinished."}
  unknown-generator: {detail: "There is no generator 'hills'. Use one of empty, flat, terrain, core:default."}
  out-of-bounds: {detail: "y = 256 lies outside the world, whose layers run from 0 to 255."}
  not-possible: {detail: "Player 0 is suspended."}
  revision-unknown: {detail: "'at' is 99, but the world's revisions run from 0 to 3."}
  revision-gone:
    detail: "The history no longer holds revision 8; the oldest revision kept is 120."
    oldestRevision: 120
  idempotency-key-reused:
    detail: "The idempotency key 'order-1742' was used for another method, path or body. Give each write a key of its own."
  script-error:
    detail: "The script failed, and its changes to the world were undone: chunk:2: no water"
    file: chunk
    line: 2
    traceback: "stack traceback:\n\t[C]: in function 'error'\n\tchunk:2: in main chunk"
    output: "so far\n"
  unavailable:
    detail: "The database is not answering. Try again; a write is safe to repeat with its Idempotency-Key."
