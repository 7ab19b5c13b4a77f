{{- define "voxelyard.peer" -}}
- podSelector:
    matchLabels:
      {{- include "voxelyard.selector" . | nindent 6 }}
{{- end -}}

{{- if .Values.networkPolicy.enabled -}}
{{- $policy := .Values.networkPolicy -}}
{{- $bundled := not .Values.database.existingSecret -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "voxelyard.metadata" (list . "server" "") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "voxelyard.selector" (list . "server") | nindent 6 }}
  policyTypes: [Ingress{{ if $policy.egress }}, Egress{{ end }}]
  ingress:
    - ports: [{port: 8080}]
      {{- with $policy.httpFrom }}
      from:
        {{- include "voxelyard.peer" (list $ "test") | nindent 8 }}
        {{- toYaml . | nindent 8 }}
      {{- end }}
    # Also for one replica: on the way down from three, the leaving ones hand their worlds over here.
    - ports: [{port: 7355}, {port: 7356}]
      from:
        {{- include "voxelyard.peer" (list . "server") | nindent 8 }}
  {{- with $policy.egress }}
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - ports: [{port: 7355}, {port: 7356}]
      to:
        {{- include "voxelyard.peer" (list $ "server") | nindent 8 }}
    {{- if $bundled }}
    - ports: [{port: 5432}]
      to:
        {{- include "voxelyard.peer" (list $ "postgresql") | nindent 8 }}
    {{- end }}
    {{- toYaml . | nindent 4 }}
  {{- end }}
{{- if $bundled }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "voxelyard.metadata" (list . "postgresql" "-postgresql") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "voxelyard.selector" (list . "postgresql") | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 5432}]
      from:
        {{- include "voxelyard.peer" (list . "server") | nindent 8 }}
        {{- if .Values.backup.enabled }}
        {{- include "voxelyard.peer" (list . "backup") | nindent 8 }}
        {{- include "voxelyard.peer" (list . "restore") | nindent 8 }}
        {{- end }}
{{- end }}
{{- end }}
