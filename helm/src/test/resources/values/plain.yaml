secrets: {existingSecret: own-tokens}
database: {existingSecret: own-database, host: db.example.test, port: 6432, name: worlds}
networkPolicy: {enabled: false}
serviceAccount: {create: false}
service: {type: LoadBalancer, port: 8080, annotations: {example.test/internal: "true"}}
ingress: {enabled: true, host: voxels.example.test, annotations: null}
resources: {requests: {memory: 896Mi}, limits: {memory: 896Mi}}
image: {digest: "sha256:0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"}
