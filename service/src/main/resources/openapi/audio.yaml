listSounds:
  errors: []
  reply:
    items:
      - sound: steps/stone
        variants:
          - file: "base:sounds/steps/stone_0.wav"
            url: "api/v1/worlds/island/sounds/base/sounds/steps/stone_0.wav?v=f6fd74ff4e9e661d"
            stereo: false
            duration: 0.3
    next: null

getSoundFile:
  errors: [not-found, range-not-satisfiable]
  path: {pack: base, path: "sounds/steps/stone_0.wav"}

listSpeakers:
  errors: []
  reply:
    items:
      - id: 7
        sound: steps/stone
        file: "base:sounds/steps/stone_1.wav"
        url: "api/v1/worlds/island/sounds/base/sounds/steps/stone_1.wav?v=ad240c257a8bab3a"
        stereo: false
        pos: [0, 0, 0]
        velocity: [0, 0, 0]
        volume: 0.5
        pitch: 2
        channel: ambient
        loop: true
        paused: true
        playing: false
        time: 0
        duration: 0.3
        player: null
    next: null

createSpeaker:
  errors: [invalid-value, unknown-sound]
  request: {sound: steps/stone, channel: ambient, pos: [1, 1, 1], volume: 0.8, loop: true}
  reply:
    id: 7
    sound: steps/stone
    file: "base:sounds/steps/stone_1.wav"
    url: "api/v1/worlds/island/sounds/base/sounds/steps/stone_1.wav?v=ad240c257a8bab3a"
    stereo: false
    pos: [1, 1, 1]
    velocity: [0, 0, 0]
    volume: 0.8
    pitch: 1
    channel: ambient
    loop: true
    paused: false
    playing: true
    time: 0.0
    duration: 0.3
    player: null
    revision: 26
    changed: 0

deleteSpeaker:
  errors: [not-found]

getSpeaker:
  errors: [not-found]
  reply:
    id: 7
    sound: steps/stone
    file: "base:sounds/steps/stone_1.wav"
    url: "api/v1/worlds/island/sounds/base/sounds/steps/stone_1.wav?v=ad240c257a8bab3a"
    stereo: false
    pos: [0, 0, 0]
    velocity: [0, 0, 0]
    volume: 0.5
    pitch: 2
    channel: ambient
    loop: true
    paused: true
    playing: false
    time: 0
    duration: 0.3
    player: null

updateSpeaker:
  errors: [not-found, invalid-value]
  request: {volume: 0.5, paused: true}
  reply:
    id: 7
    sound: steps/stone
    file: "base:sounds/steps/stone_1.wav"
    url: "api/v1/worlds/island/sounds/base/sounds/steps/stone_1.wav?v=ad240c257a8bab3a"
    stereo: false
    pos: [0, 0, 0]
    velocity: [0, 0, 0]
    volume: 0.5
    pitch: 2
    channel: ambient
    loop: true
    paused: true
    playing: false
    time: 0
    duration: 0.3
    player: null
    revision: 26
    changed: 0
