replicaCount: 5
image: {repository: registry.example.test/voxelyard, tag: 1.2.3, pullPolicy: Always}
imagePullSecrets: [{name: own-registry}]
secrets: {existingSecret: own-tokens}
database: {existingSecret: own-database, sslMode: verify-full, caSecret: own-ca, majorVersion: 16}
resources: {requests: {cpu: "2", memory: 7.5Gi}, limits: {memory: 7.5Gi}}
javaOptions: [-XX:+UseZGC]
logFormat: json
demoWorld: false
settings: {VOXELYARD_LIMITS_CELLS: 33554432, VOXELYARD_HISTORY_MAX_AGE: 90d}
packsVolume: {persistentVolumeClaim: {claimName: own-packs}}
ingress: {enabled: true, className: nginx, host: voxels.example.test, tlsSecret: own-certificate}
proxy: {networks: [10.42.0.0/16, "fd00::/8"]}
networkPolicy:
  httpFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}}]
  egress: [{to: [{ipBlock: {cidr: 192.0.2.1/32}}], ports: [{port: 5432}]}]
metrics:
  serviceMonitor: {enabled: true, labels: {release: prometheus}}
  alerts: {enabled: true, labels: {release: prometheus}, disabled: [VoxelyardTicksSlow]}
  dashboard: {enabled: true}
backup: {enabled: true, existingClaim: own-backups, deadlineSeconds: 1000000}
serviceAccount: {name: worlds, annotations: {example.test/role: worlds}}
nodeSelector: {kubernetes.io/os: linux}
tolerations: [{key: games, operator: Exists}]
podLabels: {team: maps, app.kubernetes.io/component: must-not-win}
podAnnotations: {example.test/restarted: "1"}
priorityClassName: high
affinity:
  nodeAffinity:
    preferredDuringSchedulingIgnoredDuringExecution:
      - {weight: 1, preference: {matchExpressions: [{key: fast, operator: Exists}]}}
topologySpreadConstraints: [{topologyKey: rack, maxSkew: 1, whenUnsatisfiable: DoNotSchedule}]
extraEnv: [{name: TZ, value: Etc/UTC}]
extraVolumes: [{name: agent, emptyDir: {}}]
extraVolumeMounts: [{name: agent, mountPath: /agent}]
