replicaCount: 3
backup: {enabled: true}
networkPolicy:
  egress: [{ports: [{port: 443}]}]
