replicaCount: 0
