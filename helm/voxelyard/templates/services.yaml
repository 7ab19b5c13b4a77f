apiVersion: v1
kind: Service
metadata:
  {{- include "voxelyard.metadata" (list . "server" "") | nindent 2 }}
  {{- with .Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.service.type }}
  {{- if eq .Values.service.type "LoadBalancer" }}
  # Keeps the callers' addresses, which rates count by.
  externalTrafficPolicy: Local
  {{- end }}
  selector:
    {{- include "voxelyard.selector" (list . "server") | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.service.port }}, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "voxelyard.metadata" (list . "peers" "-headless") | nindent 2 }}
spec:
  clusterIP: None
  # A replica is ready only once it has joined, for which the others must find it.
  publishNotReadyAddresses: true
  selector:
    {{- include "voxelyard.selector" (list . "server") | nindent 4 }}
  {{- if include "voxelyard.clustered" . }}
  ports:
    - {name: cluster, port: 7355, targetPort: cluster, appProtocol: tcp}
    - {name: forward, port: 7356, targetPort: forward, appProtocol: tcp}
  {{- end }}
