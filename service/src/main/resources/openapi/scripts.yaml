listCommands:
  errors: [forbidden, script-error]
  reply:
    items:
      - name: "time.set"
        scheme: "time.set value:num"
        description: "Sets the time of day: 0 is midnight and 0.5 is noon"
    next: null

runCommand:
  errors: [out-of-bounds, script-error]
  request: {command: "time.set 0.5"}
  reply: {result: "The time of day is 0.5", output: "", revision: 27, changed: 0}

readLog:
  errors: [forbidden]
  reply:
    items:
      - id: 1
        time: "2026-05-04T09:30:00Z"
        level: warning
        pack: null
        file: chunk
        line: 1
        message: "The well is dry"
        traceback: null
        count: 1
    next: null

runLua:
  errors: [out-of-bounds, script-error]
  request: {area: {from: [0, 3, 0], to: [2, 4, 1]}, code: "return block.name(block.get(0, 3, 0))"}
  reply: {result: "base:planks", output: "", revision: 26, changed: 0}
