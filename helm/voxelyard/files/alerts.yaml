# The chart puts the release's labels in place of SCOPE, and its replicaCount in place of REPLICAS.
- alert: VoxelyardDown
  expr: absent(voxelyard_worlds_open{SCOPE})
  for: 3m
  labels: {severity: critical}
  annotations:
    summary: No replica answers Prometheus.
    description: Look at the pods' events and logs, and at whether the NetworkPolicy lets Prometheus in.
- alert: VoxelyardReplicaMissing
  expr: count by (namespace, service) (voxelyard_worlds_open{SCOPE}) < REPLICAS
  for: 10m
  labels: {severity: warning}
  annotations:
    summary: Only {{ $value }} of REPLICAS replicas answer.
    description: The others carry its worlds. Losing a majority stops them all for a while.
- alert: VoxelyardClusterIncomplete
  expr: voxelyard_cluster_members{SCOPE} - voxelyard_cluster_unreachable{SCOPE} < REPLICAS
  for: 15m
  labels: {severity: warning}
  annotations:
    summary: "{{ $labels.pod }} reaches {{ $value }} of REPLICAS members."
    description: Replicas need ports 7355 and 7356 of each other, and the same cluster secret.
- alert: VoxelyardDatabaseAway
  expr: voxelyard_database_up{SCOPE} == 0
  for: 1m
  labels: {severity: critical}
  annotations:
    summary: "{{ $labels.pod }} cannot reach PostgreSQL."
    description: Worlds pause until it is back. Restarting the replicas does not help.
- alert: VoxelyardRequestsFailing
  expr: >-
    sum by (namespace, service) (rate(http_server_requests_seconds_count{SCOPE,status=~"5..",uri!~"/actuator.*"}[5m]))
    / sum by (namespace, service) (rate(http_server_requests_seconds_count{SCOPE,uri!~"/actuator.*"}[5m])) > 0.05
  for: 10m
  labels: {severity: warning}
  annotations:
    summary: "{{ $value | humanizePercentage }} of requests fail."
    description: A 503 names its cause, such as the memory budget. A 500 is in the log.
- alert: VoxelyardWorldsFailing
  expr: increase(voxelyard_worlds_failures_total{SCOPE}[10m]) > 5
  for: 15m
  labels: {severity: warning}
  annotations:
    summary: Worlds on {{ $labels.pod }} keep closing on failures.
    description: The log names each world and the cause.
- alert: VoxelyardTicksSlow
  expr: histogram_quantile(0.95, rate(voxelyard_tick_seconds_bucket{SCOPE}[5m])) > 0.05
  for: 15m
  labels: {severity: warning}
  annotations:
    summary: One tick in twenty on {{ $labels.pod }} takes over {{ $value | humanizeDuration }}.
    description: Past 50 ms a world skips ticks. Look for a heavy script, or give the pod more CPU.
- alert: VoxelyardCommitsSlow
  expr: histogram_quantile(0.95, rate(voxelyard_commit_seconds_bucket{SCOPE}[5m])) > 0.25
  for: 10m
  labels: {severity: warning}
  annotations:
    summary: One commit in twenty on {{ $labels.pod }} takes over {{ $value | humanizeDuration }}.
    description: Every write waits for its commit. Look at the database's disk and load.
- alert: VoxelyardJournalLagging
  expr: voxelyard_journal_lag_seconds{SCOPE} > 600
  for: 5m
  labels: {severity: warning}
  annotations:
    summary: A change on {{ $labels.pod }} has waited {{ $value | humanizeDuration }} for a checkpoint.
    description: Nothing is lost, but its world takes longer to open after a crash.
- alert: VoxelyardMemoryBudgetNearlySpent
  expr: voxelyard_memory_used_bytes{SCOPE} / voxelyard_memory_budget_bytes{SCOPE} > 0.9
  for: 10m
  labels: {severity: warning}
  annotations:
    summary: "{{ $labels.pod }} uses {{ $value | humanizePercentage }} of its memory budget."
    description: At the budget, callers get 503. Raise the memory limit, or add replicas.
- alert: VoxelyardScriptSwitchedOff
  expr: increase(voxelyard_scripts_switched_off_total{SCOPE}[30m]) > 0
  labels: {severity: info}
  annotations:
    summary: A script on {{ $labels.pod }} kept failing, and was switched off.
    description: The pod's log names the world, and that world's script log has the line.
