{{- if .Values.backup.enabled -}}
{{- $backup := .Values.backup -}}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "voxelyard.metadata" (list . "backup" "-backup") | nindent 2 }}
data:
  {{- (.Files.Glob "files/{backup,restore}.sh").AsConfig | nindent 2 }}
---
apiVersion: batch/v1
kind: CronJob
metadata:
  {{- include "voxelyard.metadata" (list . "backup" "-backup") | nindent 2 }}
spec:
  schedule: {{ quote $backup.schedule }}
  timeZone: {{ quote $backup.timeZone }}
  suspend: {{ $backup.suspend }}
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 3600
  jobTemplate:
    spec:
      backoffLimit: 2
      activeDeadlineSeconds: {{ int $backup.deadlineSeconds }}
      template:
        metadata:
          labels:
            {{- include "voxelyard.labels" (list . "backup") | nindent 12 }}
        spec:
          restartPolicy: Never
          {{- include "voxelyard.backupPod" (list . "backup" (list "bash" "/scripts/backup.sh")) | nindent 10 }}
---
# A shell beside the backups, for restoring one or copying it out. Scale it to 1 when it is needed.
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "voxelyard.metadata" (list . "restore" "-restore") | nindent 2 }}
spec:
  replicas: 0
  strategy: {type: Recreate}
  selector:
    matchLabels:
      {{- include "voxelyard.selector" (list . "restore") | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "voxelyard.labels" (list . "restore") | nindent 8 }}
    spec:
      terminationGracePeriodSeconds: 1
      {{- include "voxelyard.backupPod" (list . "restore" (list "sleep" "infinity")) | nindent 6 }}
{{- if not $backup.existingClaim }}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  {{- include "voxelyard.metadata" (list . "backup" "-backups") | nindent 2 }}
  annotations:
    helm.sh/resource-policy: keep
spec:
  accessModes: [ReadWriteOnce]
  {{- with $backup.storageClass }}
  storageClassName: {{ quote . }}
  {{- end }}
  resources:
    requests: {storage: {{ $backup.size }}}
{{- end }}
{{- end }}
