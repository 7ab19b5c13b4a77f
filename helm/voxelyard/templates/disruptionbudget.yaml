{{- if and .Values.podDisruptionBudget.enabled (include "voxelyard.clustered" .) -}}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "voxelyard.metadata" (list . "server" "") | nindent 2 }}
spec:
  maxUnavailable: 1
  # While the database is away no replica is ready, which must not block the drain of a node.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "voxelyard.selector" (list . "server") | nindent 6 }}
{{- end }}
