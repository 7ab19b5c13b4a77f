{{- define "voxelyard.name" -}}
{{- default .Chart.Name .Values.nameOverride | trunc 63 | trimSuffix "-" -}}
{{- end -}}

{{/* 40 leaves room for the longest suffix within the 52 characters of a StatefulSet or CronJob. */}}
{{- define "voxelyard.fullname" -}}
{{- $name := include "voxelyard.name" . -}}
{{- $joined := contains $name .Release.Name | ternary .Release.Name (printf "%s-%s" .Release.Name $name) -}}
{{- $full := default $joined .Values.fullnameOverride | replace "." "-" -}}
{{- if gt (len $full) 40 -}}
{{- printf "%s-%s" (trunc 33 $full | trimSuffix "-") (sha256sum $full | trunc 6) -}}
{{- else -}}
{{- $full -}}
{{- end -}}
{{- end -}}

{{/* These three take (list ROOT COMPONENT), and the last also a suffix for the name. */}}
{{- define "voxelyard.selector" -}}
app.kubernetes.io/name: {{ include "voxelyard.name" (first .) | quote }}
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ index . 1 }}
{{- end -}}

{{- define "voxelyard.labels" -}}
{{- $root := first . -}}
{{ include "voxelyard.selector" . }}
app.kubernetes.io/version: {{ $root.Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ $root.Release.Service }}
helm.sh/chart: {{ printf "%s-%s" $root.Chart.Name $root.Chart.Version | replace "+" "_" }}
{{- end -}}

{{- define "voxelyard.metadata" -}}
name: {{ include "voxelyard.fullname" (first .) }}{{ index . 2 }}
namespace: {{ (first .).Release.Namespace | quote }}
labels:
  {{- include "voxelyard.labels" . | nindent 2 }}
{{- end -}}

{{- define "voxelyard.secretName" -}}
{{- default (printf "%s-generated" (include "voxelyard.fullname" .)) .Values.secrets.existingSecret -}}
{{- end -}}

{{- define "voxelyard.serviceAccountName" -}}
{{- $account := .Values.serviceAccount -}}
{{- default (ternary (include "voxelyard.fullname" .) "default" $account.create) $account.name -}}
{{- end -}}

{{- define "voxelyard.image" -}}
{{- $image := .Values.image -}}
{{- if $image.digest -}}
{{- printf "%s@%s" $image.repository $image.digest -}}
{{- else -}}
{{- printf "%s:%v" $image.repository (default .Chart.AppVersion $image.tag) -}}
{{- end -}}
{{- end -}}

{{- define "voxelyard.postgresImage" -}}
{{- $image := .Values.postgresql.image -}}
{{- printf "%s:%v" $image.repository (default .Values.database.majorVersion $image.tag) -}}
{{- end -}}

{{/* Not empty in a cluster. */}}
{{- define "voxelyard.clustered" -}}
{{- if ge (int .Values.replicaCount) 3 }}true{{ end -}}
{{- end -}}
