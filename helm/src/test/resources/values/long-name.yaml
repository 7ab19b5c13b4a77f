fullnameOverride: a-name-that-is-as-long-as-helm-lets-the-name-of-a-release-be
nameOverride: "2024"
replicaCount: 3
backup: {enabled: true, storageClass: cold}
postgresql: {storageClass: fast}
metrics: {serviceMonitor: {enabled: true}, alerts: {enabled: true}, dashboard: {enabled: true}}
