{{- $metrics := .Values.metrics -}}
{{- $name := include "voxelyard.fullname" . -}}
{{- if $metrics.serviceMonitor.enabled }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "voxelyard.metadata" (list . "monitoring" "") | nindent 2 }}
    {{- with $metrics.serviceMonitor.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  selector:
    matchLabels:
      {{- include "voxelyard.selector" (list . "server") | nindent 6 }}
  endpoints:
    - port: http
      path: /actuator/prometheus
      interval: {{ $metrics.serviceMonitor.interval }}
      authorization:
        credentials:
          name: {{ include "voxelyard.secretName" . | quote }}
          key: metrics-token
{{- end }}
{{- if $metrics.alerts.enabled }}
{{- $scope := printf "namespace=%q,service=%q" .Release.Namespace $name }}
{{- $alerts := .Files.Get "files/alerts.yaml" | replace "SCOPE" $scope | replace "REPLICAS" (toString .Values.replicaCount) }}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "voxelyard.metadata" (list . "monitoring" "") | nindent 2 }}
    {{- with $metrics.alerts.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  groups:
    - name: voxelyard
      rules:
        {{- range fromYamlArray $alerts }}
        {{- if not (has .alert $metrics.alerts.disabled) }}
        {{- list . | toYaml | nindent 8 }}
        {{- end }}
        {{- end }}
{{- end }}
{{- if $metrics.dashboard.enabled }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "voxelyard.metadata" (list . "monitoring" "-dashboard") | nindent 2 }}
    {{- with $metrics.dashboard.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
data:
  voxelyard.json: |
    {{- .Files.Get "files/dashboard.json" | trim | nindent 4 }}
{{- end }}
