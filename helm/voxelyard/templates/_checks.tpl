{{/* Refuses values that the schema allows one by one, and says why. */}}
{{- define "voxelyard.checks" -}}
{{- $database := .Values.database -}}
{{- if eq (int .Values.replicaCount) 2 -}}
{{- fail "replicaCount must be 1, or 3 and more: when one of two replicas is lost, the other is no majority and may have to stop too." -}}
{{- end -}}
{{- if lt (include "voxelyard.heapMiB" . | int) 512 -}}
{{- fail "resources.limits.memory must be at least 896Mi: 512Mi of heap, and 384Mi for the rest of the JVM." -}}
{{- end -}}
{{- if regexMatch "-Xmx|MaxHeapSize|MaxRAM" (join " " .Values.javaOptions) -}}
{{- fail "javaOptions must not size the heap: it and the memory budget follow resources.limits.memory." -}}
{{- end -}}
{{- if and .Values.ingress.enabled (not .Values.ingress.host) -}}
{{- fail "ingress.enabled needs ingress.host." -}}
{{- end -}}
{{- if and .Values.metrics.alerts.enabled (not .Values.metrics.serviceMonitor.enabled) -}}
{{- fail "metrics.alerts needs metrics.serviceMonitor, whose labels the alerts select by." -}}
{{- end -}}
{{- if $database.existingSecret -}}
{{- if and (hasPrefix "verify" $database.sslMode) (not $database.caSecret) -}}
{{- fail (printf "database.sslMode %s needs database.caSecret." $database.sslMode) -}}
{{- end -}}
{{- else -}}
{{- if or $database.host $database.port $database.name $database.caSecret (not (has $database.sslMode (list "disable" "allow" "prefer"))) -}}
{{- fail "database.host, port, name, caSecret and TLS are for your own database, which needs database.existingSecret." -}}
{{- end -}}
{{- $needed := add 10 (mul .Values.replicaCount $database.connections) -}}
{{- if gt $needed (int64 .Values.postgresql.maxConnections) -}}
{{- fail (printf "postgresql.maxConnections must be at least %d: each replica's pool, and 10 to spare." $needed) -}}
{{- end -}}
{{- end -}}
{{- $taken := list "SERVER_SERVLET_CONTEXT_PATH" "VOXELYARD_CLUSTER_SEEDS" "VOXELYARD_CLUSTER_ADDRESS" -}}
{{- range include "voxelyard.env" . | fromYamlArray -}}
{{- $taken = append $taken .name -}}
{{- end -}}
{{- $given := keys .Values.settings -}}
{{- range .Values.extraEnv -}}
{{- $given = append $given .name -}}
{{- end -}}
{{- range $given -}}
{{- if has . $taken -}}
{{- fail (printf "%s is managed by the chart or given twice: take it out of settings and extraEnv." .) -}}
{{- end -}}
{{- $taken = append $taken . -}}
{{- end -}}
{{- end -}}
