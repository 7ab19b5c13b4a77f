getBlockInventory:
  errors: [not-possible]
  reply:
    slots: [{item: "base:brick.item", count: 15, data: null}]
    layout:
      name: "workshop:meter"
      width: 108
      height: 56
      anchor: center-center
      elements:
        - {type: box, x: 0, y: 0, width: 108, height: 56, color: "#1f1f1fe0"}
        - {type: slot, x: 4, y: 4, width: 48, height: 48, index: 0, taking: true, placing: true}
    revision: 18

setBlockSlots:
  errors: [outside-box, invalid-value, unknown-item, not-possible]
  request: {slots: [{slot: 0, item: "base:brick.item", count: 20}]}
  reply: {slots: [{item: "base:brick.item", count: 20, data: null}], revision: 16, changed: 1}

getImage:
  errors: [not-found]
  query: {name: items/bazalt_breaker}

listItemTypes:
  errors: []
  reply:
    items:
      - name: "base:brick.item"
        pack: base
        caption: Bricks
        description: ""
        icon: {block: "base:brick"}
        stackSize: 64
        uses: -1
        placingBlock: "base:brick"
    next: null

getLayout:
  errors: [not-found]
  path: {layout: "workshop:kiln"}
  reply:
    name: "workshop:kiln"
    width: 200
    height: 100
    anchor: center-center
    elements:
      - {type: box, x: 0, y: 0, width: 200, height: 100, color: "#1f1f1fe0"}
      - {type: label, x: 84, y: 4, width: 32, height: 16, color: "#ffffffff", text: Kiln, align: center}

getHud:
  errors: [forbidden, not-found]
  reply: {player: 0, screen: {layout: null, block: null, slots: null, gauges: [], playerInventory: true}, permanent: []}

closeScreen:
  errors: [not-found]
  reply: {player: 0, screen: null, permanent: []}

openScreen:
  errors: [not-found, not-possible, out-of-bounds]
  request: {block: [1, 4, 1]}
  reply:
    player: 0
    screen:
      layout:
        name: "workshop:meter"
        width: 108
        height: 56
        anchor: center-center
        elements:
          - {type: box, x: 0, y: 0, width: 108, height: 56, color: "#1f1f1fe0"}
          - {type: slot, x: 4, y: 4, width: 48, height: 48, index: 0, taking: true, placing: true}
      block: [1, 4, 1]
      slots: [{item: "base:brick.item", count: 15, data: null}]
      gauges: []
      playerInventory: true
    permanent: []

setPlayerSlots:
  errors: [not-found, invalid-value, unknown-item]
  request: {slots: [{slot: 1, item: "base:stone.item", count: 8, data: {note: spare}}]}
  reply: {slots: [{item: "core:empty", count: 0, data: null}], revision: 17, changed: 0}

moveItems:
  errors: [outside-box, not-found, invalid-value, not-possible, out-of-bounds]
  request: {count: 5, to: {}, from: {block: [1, 4, 1], slot: 0}}
  reply: {moved: 5, swapped: false, revision: 18, changed: 1}
