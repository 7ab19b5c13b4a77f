signOut:
  errors: []

whoAmI:
  errors: []
  reply: {name: admin, role: admin, worlds: null, box: null}

signIn:
  errors: []
  request: {token: THE-SECRET}
  reply: {name: castle-bot, role: builder, worlds: [demo], box: {from: [0, 0, 0], to: [63, 255, 63]}}

listTokens:
  errors: [forbidden]
  reply:
    items:
      - id: 1
        name: castle-bot
        role: builder
        worlds: [demo]
        box: {from: [0, 0, 0], to: [63, 255, 63]}
        created: "2026-05-04T09:30:00Z"
    next: null

createToken:
  errors: [invalid-value]
  request: {name: castle-bot, role: builder, worlds: [demo], box: {from: [0, 0, 0], to: [63, 255, 63]}}
  reply:
    id: 1
    name: castle-bot
    role: builder
    worlds: [demo]
    box: {from: [0, 0, 0], to: [63, 255, 63]}
    created: "2026-05-04T09:30:00Z"
    token: THE-SECRET

revokeToken:
  errors: [not-found]
