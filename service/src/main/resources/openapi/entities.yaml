listEntities:
  errors: [unknown-entity, limit-exceeded]
  reply:
    items:
      - id: 2
        type: "workshop:marker"
        pos: [1, 4.5, 0.5]
        velocity: [0, 0, 0]
        size: [1, 1, 1]
        rotation: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
        player: null
        components: []
        body:
          type: static
          enabled: true
          size: [1, 1, 1]
          gravityScale: 0
          linearDamping: 1
          mass: 2
          elasticity: 0
          crouching: false
          grounded: false
        skeleton:
          name: "workshop:marker"
          visible: true
          color: [1, 1, 1]
          textures: {}
          bones:
            - name: null
              parent: null
              model: null
              offset: [0, 0, 0]
              matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
              visible: false
        revision: 25
    next: null

spawnEntity:
  errors: [outside-box, invalid-value, unknown-entity, not-possible, out-of-bounds, script-error]
  request: {type: "workshop:marker", pos: [9, 9, 9]}
  reply: {id: 2, revision: 24, changed: 0}

despawnEntity:
  errors: [outside-box, not-found, conflict]

getEntity:
  errors: [not-found]
  reply:
    id: 2
    type: "workshop:marker"
    pos: [9, 9, 9]
    velocity: [0, 0, 0]
    size: [1, 1, 1]
    rotation: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
    player: null
    components: []
    body:
      type: static
      enabled: true
      size: [0.25, 0.25, 0.25]
      gravityScale: 1
      linearDamping: 0.5
      mass: 1
      elasticity: 0
      crouching: false
      grounded: false
    skeleton:
      name: "workshop:marker"
      visible: true
      color: [1, 1, 1]
      textures: {}
      bones:
        - name: null
          parent: null
          model: null
          offset: [0, 0, 0]
          matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
          visible: true
    revision: 24

patchEntity:
  errors: [outside-box, not-found, conflict, invalid-value]
  request: {pos: [1, 4.5, 0.5], body: {type: static, mass: 2}, skeleton: {bones: {"0": {visible: false}}}}
  reply:
    id: 2
    type: "workshop:marker"
    pos: [1, 4.5, 0.5]
    velocity: [0, 0, 0]
    size: [1, 1, 1]
    rotation: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
    player: null
    components: []
    body:
      type: static
      enabled: true
      size: [1, 1, 1]
      gravityScale: 0
      linearDamping: 1
      mass: 2
      elasticity: 0
      crouching: false
      grounded: false
    skeleton:
      name: "workshop:marker"
      visible: true
      color: [1, 1, 1]
      textures: {}
      bones:
        - name: null
          parent: null
          model: null
          offset: [0, 0, 0]
          matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
          visible: false
    revision: 25

listEntityTypes:
  errors: []
  reply:
    items:
      - name: "base:drop"
        components: ["base:drop"]
        hitbox: [0.3, 0.3, 0.3]
        bodyType: dynamic
        skeleton: "base:drop"
        solid: false
    next: null
