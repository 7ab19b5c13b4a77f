apiVersion: v2
name: voxelyard
description: Hosts scriptable voxel worlds in PostgreSQL, on one replica or in a cluster
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.27.0-0"
keywords: [voxel, game-server, postgresql]
