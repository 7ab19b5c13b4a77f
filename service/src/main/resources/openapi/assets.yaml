getAtlas:
  errors: [not-found]

getItems:
  errors: [not-found]
  reply:
    version: 1
    items: [{name: "core:empty", caption: empty, model: "core:empty.model", sprite: null, block: null}]

getModel:
  errors: [not-found]
  query: {name: block}
  reply:
    version: 1
    meshes:
      - texture: "$0"
        shading: true
        positions: [0, 0, 0, 1, 0, 0, 0, 1, 0]
        uvs: [0, 0, 1, 0, 0, 1]
        normals: [0, 0, 1, 0, 0, 1, 0, 0, 1]

getModels:
  errors: [not-found]
  reply: {version: 1, tiles: [], blocks: [], models: [], damaged: 0}

getTexture:
  errors: [not-found]
  query: {name: "blocks:stone"}
