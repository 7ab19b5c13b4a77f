listPacks:
  errors: []
  reply:
    items:
      - id: base
        title: "Voxelyard base"
        version: "0.32"
        format: voxelcore
        creator: Voxelyard
        description: "Ground, plants, building blocks and lights, under the names that VoxelCore packs and worlds expect."
        hash: eabeec003b1ba023fef4d181b4449d292fe289935874952ac4cfc2c0de57d3db
        source: bundled
        blocks: 26
        dependencies: []
        optionalDependencies: []
        problems: []
    next: null

uploadPacks:
  errors: [pack-invalid, overloaded]
  reply:
    items:
      - id: lanterns
        title: lanterns
        version: "1"
        format: voxelcore
        creator: ""
        description: ""
        hash: "8d66232abb69cd87e75d18ed03cd1b2640b8267f9ee786e534ce9e8c2ad0ef65"
        source: upload
        blocks: 0
        dependencies: []
        optionalDependencies: []
        problems: []
    next: null
