listHistory:
  errors: [limit-exceeded, revision-unknown, revision-gone]
  reply:
    items: [{revision: 2, time: "2026-05-04T09:30:00Z", actor: admin, changed: 1, from: [0, 4, 0], to: [0, 4, 0]}]
    next: null
    oldestRevision: 1

rollBack:
  errors: [outside-box, revision-unknown, revision-gone, not-possible]
  request: {actor: admin, since: 1, dryRun: true}
  reply:
    revision: 2
    changed: 1
    skipped: 0
    changeSets: 1
    inventories: 0
    from: [0, 4, 0]
    to: [0, 4, 0]
    dryRun: true
