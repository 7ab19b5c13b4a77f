# docs/operations.md covers deploying, sizing, backup, restore and upgrade.

# 1 runs alone, and 3 or more form a cluster. Change it here, not with `kubectl scale`.
replicaCount: 1

image:
  # Where you pushed the image that you built.
  repository: voxelyard
  # Empty for the chart's appVersion.
  tag: ""
  # Wins over the tag.
  digest: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []
nameOverride: ""
fullnameOverride: ""

secrets:
  # A Secret with the keys admin-token, metrics-token, cluster-secret (from three replicas on) and
  # postgres-password (for the bundled database). Empty: the chart makes one, once.
  # Set it wherever the chart is rendered without the cluster, as by `helm template` and Argo CD.
  existingSecret: ""

database:
  # The Secret of your own PostgreSQL. Empty: the chart runs the one under `postgresql`.
  existingSecret: ""
  # Its keys. These are the ones of CloudNativePG's `-app` Secret.
  keys:
    host: host
    port: port
    name: dbname
    username: username
    password: password
  # Each, if given, stands in for its key, for a Secret that holds only credentials.
  host: ""
  port: ""
  name: ""
  # disable, allow, prefer, require, verify-ca or verify-full.
  sslMode: prefer
  # A Secret whose key ca.crt signed the server's certificate, for the last two modes.
  caSecret: ""
  # The server's major version. It picks the image of the backup's pg_dump, and of the bundled server.
  majorVersion: 17
  # Each replica's pool.
  connections: 16

# The bundled PostgreSQL: one pod, with no failover. It is for trying Voxelyard out.
postgresql:
  # Backup and restore use this image too.
  image:
    repository: docker.io/library/postgres
    # Empty for database.majorVersion.
    tag: ""
  maxConnections: 200
  # These two cannot change after the install.
  size: 10Gi
  storageClass: ""
  resources:
    requests: {cpu: 250m, memory: 512Mi}
    limits: {memory: 1Gi}
  # 999 is the image's user. Backup and restore run as it too.
  podSecurityContext:
    runAsNonRoot: true
    runAsUser: 999
    runAsGroup: 999
    fsGroup: 999
    fsGroupChangePolicy: OnRootMismatch
    seccompProfile: {type: RuntimeDefault}

# The heap is the memory limit less 30%, or less 384Mi if that is more. The limit is in Mi or Gi.
resources:
  requests: {cpu: 500m, memory: 2Gi}
  limits: {memory: 2Gi}
# The share of the heap that loaded worlds may take.
memoryBudgetPercent: 50
# More options for the JVM.
javaOptions: []
# Room in /tmp, for native libraries, uploads, and two world archives at a time.
tmpSize: 10Gi

demoWorld: true
# text or json.
logFormat: text
# Any setting of docs/configuration.md that the chart does not manage, such as VOXELYARD_HISTORY_MAX_AGE: 90d.
settings: {}
# A volume that holds packs, such as `persistentVolumeClaim: {claimName: packs}`. Uploaded packs need none.
packsVolume: {}

cluster:
  # How long a replica may be silent before the others take its worlds.
  failoverSeconds: 8
  domain: cluster.local

service:
  type: ClusterIP
  port: 80
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  # The Secret with the host's certificate. Without TLS, tokens cross the network in the clear.
  tlsSecret: ""
  # For ingress-nginx; other controllers ignore them. Bodies are streamed, and the service holds them to its own
  # limits. An import or an archive may take long to answer.
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"

# Rates count by the caller's address, which a proxy passes in X-Forwarded-For.
proxy:
  # Believe that header without this chart's Ingress too, as behind a Gateway.
  enabled: false
  # The networks that proxies call from, such as 10.42.0.0/16. Empty: all private ones.
  networks: []

networkPolicy:
  enabled: true
  # Who may reach the HTTP port, as NetworkPolicy peers. Empty: anyone. Remember Prometheus.
  httpFrom: []
  # Egress rules, such as one for your database. Given any, replicas reach only those, DNS, each other and the
  # bundled database. Empty: anything.
  egress: []

# From three replicas on, lets one be evicted at a time.
podDisruptionBudget:
  enabled: true

metrics:
  # These two need the Prometheus Operator. The labels are those that your Prometheus selects by.
  serviceMonitor:
    enabled: false
    labels: {}
    interval: 30s
  alerts:
    enabled: false
    labels: {}
    # The names of alerts to leave out.
    disabled: []
  # A ConfigMap for Grafana's dashboard sidecar.
  dashboard:
    enabled: false
    labels:
      grafana_dashboard: "1"

backup:
  enabled: false
  schedule: "17 3 * * *"
  timeZone: Etc/UTC
  suspend: false
  # How many dumps stay.
  keep: 7
  deadlineSeconds: 21600
  # Empty: the chart makes a claim, which an uninstall leaves.
  existingClaim: ""
  size: 20Gi
  storageClass: ""
  resources:
    requests: {cpu: 100m, memory: 128Mi}
    limits: {memory: 1Gi}

# For `helm test`. It needs sh and curl.
test:
  image:
    repository: docker.io/curlimages/curl
    tag: 8.11.1

probes:
  # Ten minutes, for migrations.
  startup: {periodSeconds: 2, timeoutSeconds: 3, failureThreshold: 300}
  # It does not ask the database, so an outage restarts nothing.
  liveness: {periodSeconds: 10, timeoutSeconds: 5, failureThreshold: 6}
  # The service waits 5 seconds for a connection to the database.
  readiness: {periodSeconds: 5, timeoutSeconds: 6, failureThreshold: 2}
terminationGracePeriodSeconds: 75

serviceAccount:
  create: true
  name: ""
  annotations: {}
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 65534
  runAsGroup: 65534
  fsGroup: 65534
  seccompProfile: {type: RuntimeDefault}
# For every container of the chart.
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}

# These two place every pod of the chart.
nodeSelector: {}
tolerations: []

# The rest is for the replicas.
podLabels: {}
podAnnotations: {}
priorityClassName: ""
affinity: {}
# Empty: spread over nodes and zones where that is possible.
topologySpreadConstraints: []
extraEnv: []
extraVolumes: []
extraVolumeMounts: []
